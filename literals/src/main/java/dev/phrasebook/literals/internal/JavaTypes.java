package dev.phrasebook.literals.internal;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.internal.check.TermSort;
import dev.phrasebook.internal.javasource.JavaSorts;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** The model's types, as the user's compilation sees them. */
record JavaTypes(Elements elements, Types types) {
    static final List<TermSort> DEFINITE =
            List.of(TermSort.ARITHMETIC, TermSort.TRUTH, TermSort.SET, TermSort.FUNCTION);

    boolean hasModel() {
        return elements.getTypeElement(Expr.class.getName()) != null;
    }

    TypeMirror named(String canonicalName) {
        return elements.getTypeElement(canonicalName).asType();
    }

    /** As {@code Expr<Sort.Truth>}. */
    TypeMirror of(Class<?> generic, TermSort sort) {
        return types.getDeclaredType(elements.getTypeElement(generic.getName()), sortType(sort));
    }

    /** Whether the type is the class with some type argument, or a subtype. A raw type is not. */
    boolean is(TypeMirror type, Class<?> generic) {
        return isWithin(type, generic, null);
    }

    /** The sort of an expression of the type. */
    TermSort sortOf(TypeMirror type) {
        return Stream.concat(Stream.of(TermSort.UNKNOWN), DEFINITE.stream())
                .filter(sort -> isWithin(type, Expr.class, sortType(sort)))
                .findFirst()
                .orElse(TermSort.UNSTATED);
    }

    boolean canReturn(TypeMirror value, TypeMirror declared) {
        return declared.getKind() != TypeKind.VOID && types.isSubtype(value, declared);
    }

    /** Whether the type is this class, whatever its annotations and type arguments. */
    static boolean isClass(TypeMirror type, Class<?> wanted) {
        return type.getKind() == TypeKind.DECLARED
                && ((TypeElement) ((DeclaredType) type).asElement())
                        .getQualifiedName()
                        .contentEquals(wanted.getName());
    }

    /** A type as people write it, with no packages or annotations. Each compiler has its own {@code toString}. */
    static String shown(TypeMirror type) {
        return switch (type.getKind()) {
            case DECLARED, ERROR -> {
                List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
                yield nestedName(((DeclaredType) type).asElement())
                        + (arguments.isEmpty() ? "" : "<" + shown(arguments) + ">");
            }
            case ARRAY -> shown(((ArrayType) type).getComponentType()) + "[]";
            case TYPEVAR -> ((TypeVariable) type).asElement().getSimpleName().toString();
            case WILDCARD -> {
                TypeMirror upper = ((WildcardType) type).getExtendsBound();
                TypeMirror lower = ((WildcardType) type).getSuperBound();
                yield upper != null ? "? extends " + shown(upper) : lower != null ? "? super " + shown(lower) : "?";
            }
            default -> type.getKind().name().toLowerCase(Locale.ROOT);
        };
    }

    /** A method as {@code compareTo(T)}. */
    static String shown(ExecutableElement method) {
        return method.getSimpleName() + "(" + shown(((ExecutableType) method.asType()).getParameterTypes()) + ")";
    }

    private static String shown(List<? extends TypeMirror> types) {
        return types.stream().map(JavaTypes::shown).collect(joining(", "));
    }

    private static String nestedName(Element type) {
        return (type.getEnclosingElement() instanceof TypeElement outer ? nestedName(outer) + "." : "")
                + type.getSimpleName();
    }

    private boolean isWithin(TypeMirror type, Class<?> generic, @Nullable TypeMirror bound) {
        return types.isSubtype(
                type,
                types.getDeclaredType(elements.getTypeElement(generic.getName()), types.getWildcardType(bound, null)));
    }

    private TypeMirror sortType(TermSort sort) {
        return named(Sort.class.getName() + "." + JavaSorts.typeName(sort));
    }
}
