package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.model.Foreign;

/** An annotation that holds text or other markup: {@code <annotation encoding="TeX">x^2</annotation>}. */
public record ForeignAnnotation(Tag tag, Foreign content) implements Annotation {
    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitForeignAnnotation(this);
    }
}
