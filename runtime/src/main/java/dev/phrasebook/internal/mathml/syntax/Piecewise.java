package dev.phrasebook.internal.mathml.syntax;

import java.util.List;

/**
 * A definition by cases: {@code <piecewise><piece>a P</piece></piecewise>}. See "Piecewise functions" in appendix
 * F of MathML 4.
 */
public record Piecewise(Tag tag, List<ContentNode> pieces) implements ContentNode {
    @Override
    public List<ContentNode> children() {
        return pieces;
    }

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitPiecewise(this);
    }
}
