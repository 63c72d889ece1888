package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.bigfloat1.Bigfloat;
import dev.phrasebook.cd.bigfloat1.Bigfloat1Visitor;
import dev.phrasebook.cd.bigfloat1.Bigfloatprec;

/** How MathML writes the symbols of {@code bigfloat1}. */
public class Bigfloat1Idioms implements Bigfloat1Visitor<Idiom> {
    @Override
    public Idiom visitBigfloat(Bigfloat node) {
        return NumberProposals.bigfloat(node);
    }

    @Override
    public Idiom visitBigfloatprec(Bigfloatprec node) {
        return Idiom.AS_IT_STANDS;
    }
}
