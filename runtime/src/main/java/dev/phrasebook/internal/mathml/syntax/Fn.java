package dev.phrasebook.internal.mathml.syntax;

import java.util.List;

/** MathML 2's wrapper of a function: {@code <fn>f</fn>}. */
public record Fn(Tag tag, ContentNode function) implements ContentNode {
    @Override
    public List<ContentNode> children() {
        return List.of(function);
    }

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitFn(this);
    }
}
