package dev.phrasebook.internal.mathml.syntax;

import java.util.List;

/**
 * An operator that holds its qualifiers and operands: {@code <set>a b</set>}. See "Container Markup" in chapter 4
 * of MathML 4.
 */
public record Container(Tag tag, Operator operator, List<ContentNode> parts) implements ContentNode {
    public static Container of(Operator operator, List<ContentNode> parts) {
        return new Container(new Tag(operator.element()), operator, parts);
    }

    @Override
    public List<ContentNode> children() {
        return parts;
    }

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitContainer(this);
    }
}
