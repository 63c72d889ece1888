package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.model.Foreign;
import org.jspecify.annotations.Nullable;

/** A symbol: {@code <csymbol cd="arith1">plus</csymbol>}. See "Content Symbols" in chapter 4 of MathML 4. */
public record Csymbol(Tag tag, String text, @Nullable Foreign presentation) implements NameToken {
    @Override
    public Csymbol withContent(String text, @Nullable Foreign presentation) {
        return new Csymbol(tag, text, presentation);
    }

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitCsymbol(this);
    }
}
