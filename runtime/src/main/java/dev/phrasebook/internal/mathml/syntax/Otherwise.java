package dev.phrasebook.internal.mathml.syntax;

import java.util.List;

/** The default case of a {@link Piecewise}: {@code <otherwise>b</otherwise>}. */
public record Otherwise(Tag tag, List<ContentNode> parts) implements ContentNode {
    @Override
    public List<ContentNode> children() {
        return parts;
    }

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitOtherwise(this);
    }
}
