package dev.phrasebook.internal.mathml.syntax;

import java.util.List;

/**
 * An error symbol with details: {@code <cerror><csymbol>E</csymbol>a</cerror>}. See "Error Markup" in chapter 4 of
 * MathML 4.
 */
public record Cerror(Tag tag, List<ContentNode> parts) implements ContentNode {
    @Override
    public List<ContentNode> children() {
        return parts;
    }

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitCerror(this);
    }
}
