package dev.phrasebook.literals.internal;

import dev.phrasebook.internal.check.TermSort;
import dev.phrasebook.internal.javasource.JavaSorts;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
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

    /** A type as people write it, with no packages. */
    static String shown(TypeMirror type) {
        return type.toString().replaceAll("\\b[a-z]\\w*\\.(?!\\.)", "");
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
