package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.altenc.AltencVisitor;
import dev.phrasebook.cd.altenc.LaTeXEncoding;
import dev.phrasebook.cd.altenc.MathMLEncoding;

/** How MathML writes the symbols of {@code altenc}. */
final class AltencIdioms implements AltencVisitor<Idiom> {
    @Override
    public Idiom visitMathMLEncoding(MathMLEncoding node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitLaTeXEncoding(LaTeXEncoding node) {
        return Idiom.AS_IT_STANDS;
    }
}
