package dev.phrasebook.internal.mathml.syntax;

import java.util.List;

/**
 * An interval, by its ends or by a condition: {@code <interval closure="open">a b</interval>}. See "Intervals,
 * vectors, matrices" in appendix F of MathML 4.
 */
public record Interval(Tag tag, List<ContentNode> parts) implements ContentNode {
    @Override
    public List<ContentNode> children() {
        return parts;
    }

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitInterval(this);
    }
}
