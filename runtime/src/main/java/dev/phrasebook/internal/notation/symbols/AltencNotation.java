package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.altenc.AltencVisitor;
import dev.phrasebook.cd.altenc.LaTeXEncoding;
import dev.phrasebook.cd.altenc.MathMLEncoding;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code altenc}. */
record AltencNotation(Typesetter setter) implements AltencVisitor<Phrase> {
    @Override
    public Phrase visitMathMLEncoding(MathMLEncoding node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitLaTeXEncoding(LaTeXEncoding node) {
        return setter.named(node);
    }
}
