package dev.phrasebook.processor.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Reads annotations whose classes, or the classes that they name, the processor cannot load. */
final class Mirrors {
    private Mirrors() {}

    static Optional<AnnotationMirror> of(Element owner, String annotation) {
        return owner.getAnnotationMirrors().stream()
                .filter(mirror -> mirror.getAnnotationType().asElement() instanceof TypeElement type
                        && type.getQualifiedName().contentEquals(annotation))
                .<AnnotationMirror>map(mirror -> mirror)
                .findFirst();
    }

    /** A member's values of the type. One that javac could not resolve is left out, and javac reports it. */
    static <T> List<T> values(AnnotationMirror annotation, String member, Class<T> type) {
        return annotation.getElementValues().entrySet().stream()
                .filter(entry -> entry.getKey().getSimpleName().contentEquals(member))
                .map(entry -> entry.getValue().getValue())
                .flatMap(value -> value instanceof List<?> items
                        ? items.stream().map(item -> ((AnnotationValue) item).getValue())
                        : Stream.of(value))
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    static String text(AnnotationMirror annotation, String member) {
        return String.join("", values(annotation, member, String.class));
    }
}
