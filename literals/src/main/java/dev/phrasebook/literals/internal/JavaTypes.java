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

/** Looks up and compares the model's types, such as {@code Expr<Sort.Truth>}, in the user's compilation. */
record JavaTypes(Elements elements, Types types) {
    /** The sorts that say what a term is, as opposed to unknown or unstated. */
    static final List<TermSort> DEFINITE =
            List.of(TermSort.ARITHMETIC, TermSort.TRUTH, TermSort.SET, TermSort.FUNCTION);

    boolean hasModel() {
        return elements.getTypeElement(Expr.class.getName()) != null;
    }

    TypeMirror named(String canonicalName) {
        return elements.getTypeElement(canonicalName).asType();
    }

    /** Returns the generic class with the sort as its type argument, such as {@code Expr<Sort.Truth>}. */
    TypeMirror of(Class<?> generic, TermSort sort) {
        return types.getDeclaredType(elements.getTypeElement(generic.getName()), sortType(sort));
    }

    /** Whether the type is a subtype of {@code generic<?>}. A raw type is not. */
    boolean is(TypeMirror type, Class<?> generic) {
        return isWithin(type, generic, null);
    }

    /** Returns the sort in an {@code Expr} type, or {@code UNSTATED} for one such as {@code Expr<?>}. */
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

    /** Formats a type for a message, without packages or annotations. {@code toString} differs between compilers. */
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

    /** Formats a method for a message: {@code compareTo(T)}. */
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
