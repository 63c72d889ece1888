package dev.phrasebook.internal.mathml.syntax;

import java.util.List;

/** A value and its condition in a {@link Piecewise}: {@code <piece>a P</piece>}. */
public record Piece(Tag tag, List<ContentNode> parts) implements ContentNode {
    @Override
    public List<ContentNode> children() {
        return parts;
    }

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitPiece(this);
    }
}
