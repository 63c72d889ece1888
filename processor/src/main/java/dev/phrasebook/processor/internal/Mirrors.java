package dev.phrasebook.processor.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Reads annotations through their mirrors. This works even if the processor cannot load the annotation's class, or a
 * class that it names.
 */
final class Mirrors {
    private Mirrors() {}

    static Optional<AnnotationMirror> of(Element owner, String annotation) {
        return owner.getAnnotationMirrors().stream()
                .filter(mirror -> mirror.getAnnotationType().asElement() instanceof TypeElement type
                        && type.getQualifiedName().contentEquals(annotation))
                .<AnnotationMirror>map(mirror -> mirror)
                .findFirst();
    }

    /**
     * Returns the values of an annotation member, whether it is an array or a single value. Defaults are not included.
     * A value that javac could not resolve is skipped, and javac reports it.
     */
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

    /** Returns the value of a string member, or an empty string if it is absent. */
    static String text(AnnotationMirror annotation, String member) {
        return String.join("", values(annotation, member, String.class));
    }
}
