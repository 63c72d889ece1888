package dev.phrasebook.internal.mathml.syntax;

import java.util.List;

/**
 * An expression with annotations: {@code <semantics>x<annotation>text</annotation></semantics>}. See "Attribution
 * via semantics" in chapter 4 of MathML 4.
 */
public record Semantics(Tag tag, ContentNode annotated, List<Annotation> annotations) implements ContentNode {
    @Override
    public List<ContentNode> children() {
        return ContentNodes.prepended(annotated, annotations);
    }

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitSemantics(this);
    }
}
