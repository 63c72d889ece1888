package dev.phrasebook.internal.mathml.syntax;

/** An empty element that stands for a symbol: {@code <plus/>}. See "Operator Classes" in chapter 4 of MathML 4. */
public record OperatorElement(Tag tag, Operator operator) implements ContentNode {
    public static OperatorElement of(Operator operator) {
        return new OperatorElement(new Tag(operator.element()), operator);
    }

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitOperatorElement(this);
    }
}
