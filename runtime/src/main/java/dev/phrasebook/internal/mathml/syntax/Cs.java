package dev.phrasebook.internal.mathml.syntax;

/** A string: {@code <cs>text</cs>}. See "String Literals" in chapter 4 of MathML 4. */
public record Cs(Tag tag, String text) implements ContentNode {
    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitCs(this);
    }
}
