package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.model.Foreign;
import org.jspecify.annotations.Nullable;

/** An identifier: {@code <ci>x</ci>}. See "Content Identifiers" in chapter 4 of MathML 4. */
public record Ci(Tag tag, String text, @Nullable Foreign presentation) implements NameToken {
    @Override
    public Ci withContent(String text, @Nullable Foreign presentation) {
        return new Ci(tag, text, presentation);
    }

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitCi(this);
    }
}
