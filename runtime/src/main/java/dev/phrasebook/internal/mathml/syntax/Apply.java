package dev.phrasebook.internal.mathml.syntax;

import java.util.List;

/**
 * An application, with qualifiers and operands as its parts: {@code <apply><sin/>x</apply>}, or MathML 2's
 * {@code <reln>}. See "Function Application" in chapter 4 of MathML 4.
 */
public record Apply(Tag tag, ContentNode head, List<ContentNode> parts) implements ContentNode {
    public static Apply of(ContentNode head, List<ContentNode> parts) {
        return new Apply(new Tag(StructuralElement.APPLY), head, parts);
    }

    @Override
    public List<ContentNode> children() {
        return ContentNodes.prepended(head, parts);
    }

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitApply(this);
    }
}
