package dev.phrasebook.literals.internal;

import dev.phrasebook.literals.Infix;
import java.lang.annotation.AnnotationTypeMismatchException;
import java.lang.annotation.IncompleteAnnotationException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** The types that a generated implementation must mention: those in the declarations of its interface and methods. */
record ReferencedTypes(TypeElement owner, List<ExecutableElement> methods) {
    /** Whether the compiler could not resolve one of the types, or a constant in an {@code @Infix} annotation. */
    boolean areIncomplete() {
        return Stream.concat(all(), owner.getInterfaces().stream().flatMap(ReferencedTypes::within))
                        .anyMatch(type -> type.getKind() == TypeKind.ERROR)
                || methods.stream().anyMatch(ReferencedTypes::hasBrokenAnnotation);
    }

    /**
     * Returns a private class that is or encloses one of the types, and that the implementation therefore cannot see.
     */
    Optional<Element> firstPrivateType() {
        return all().flatMap(type ->
                        Stream.iterate(type.asElement(), TypeElement.class::isInstance, Element::getEnclosingElement))
                .filter(type -> type.getModifiers().contains(Modifier.PRIVATE))
                .findFirst();
    }

    private Stream<DeclaredType> all() {
        Stream<TypeMirror> bounds = Stream.<Parameterizable>concat(Stream.of(owner), methods.stream())
                .flatMap(generic -> generic.getTypeParameters().stream())
                .flatMap(variable -> variable.getBounds().stream());
        Stream<TypeMirror> signatures = methods.stream()
                .flatMap(method -> Stream.concat(
                        Stream.of(method.getReturnType()),
                        method.getParameters().stream().map(Element::asType)));
        return Stream.of(Stream.of(owner.asType()), bounds, signatures)
                .flatMap(some -> some)
                .flatMap(ReferencedTypes::within);
    }

    /** Returns the classes that a type mentions, including type arguments, bounds and array elements. */
    private static Stream<DeclaredType> within(@Nullable TypeMirror type) {
        if (type instanceof WildcardType wildcard && type.getKind() == TypeKind.WILDCARD) {
            return Stream.concat(within(wildcard.getExtendsBound()), within(wildcard.getSuperBound()));
        }
        if (type instanceof ArrayType array && type.getKind() == TypeKind.ARRAY) {
            return within(array.getComponentType());
        }
        return type instanceof DeclaredType declared
                ? Stream.concat(
                        Stream.of(declared),
                        declared.getTypeArguments().stream().flatMap(ReferencedTypes::within))
                : Stream.empty();
    }

    private static boolean hasBrokenAnnotation(ExecutableElement method) {
        Infix formula = method.getAnnotation(Infix.class);
        try {
            return formula != null && (formula.value() == null || formula.dictionaryPackages() == null);
        } catch (AnnotationTypeMismatchException | IncompleteAnnotationException unresolved) {
            return true;
        }
    }
}
