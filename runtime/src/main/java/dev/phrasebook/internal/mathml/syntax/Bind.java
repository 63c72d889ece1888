package dev.phrasebook.internal.mathml.syntax;

import java.util.List;

/**
 * A binding, with at least one part: {@code <bind><forall/><bvar>x</bvar>P</bind>}. See "Bindings" in chapter 4 of
 * MathML 4.
 */
public record Bind(Tag tag, ContentNode binder, List<ContentNode> parts) implements ContentNode {
    @Override
    public List<ContentNode> children() {
        return ContentNodes.prepended(binder, parts);
    }

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitBind(this);
    }
}
