package dev.phrasebook.internal.mathml.syntax;

/** The arrow of a limit: {@code <tendsto type="above"/>}. See "Limits" in appendix F of MathML 4. */
public record Tendsto(Tag tag) implements ContentNode {
    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitTendsto(this);
    }
}
