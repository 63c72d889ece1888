package dev.phrasebook.internal.mathml.syntax;

/** Bytes: {@code <cbytes>aGk=</cbytes>}. See "Encoded Bytes" in chapter 4 of MathML 4. */
public record Cbytes(Tag tag, String base64) implements ContentNode {
    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitCbytes(this);
    }
}
