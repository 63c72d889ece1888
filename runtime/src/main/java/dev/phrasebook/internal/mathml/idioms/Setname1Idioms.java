package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.setname1.C;
import dev.phrasebook.cd.setname1.N;
import dev.phrasebook.cd.setname1.P;
import dev.phrasebook.cd.setname1.Q;
import dev.phrasebook.cd.setname1.R;
import dev.phrasebook.cd.setname1.Setname1Visitor;
import dev.phrasebook.cd.setname1.Z;

/** How MathML writes the symbols of {@code setname1}. */
final class Setname1Idioms implements Setname1Visitor<Idiom> {
    @Override
    public Idiom visitP(P node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitN(N node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitZ(Z node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitQ(Q node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitR(R node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitC(C node) {
        return Idiom.AS_IT_STANDS;
    }
}
