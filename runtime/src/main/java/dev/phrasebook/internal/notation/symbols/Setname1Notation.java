package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.setname1.C;
import dev.phrasebook.cd.setname1.N;
import dev.phrasebook.cd.setname1.P;
import dev.phrasebook.cd.setname1.Q;
import dev.phrasebook.cd.setname1.R;
import dev.phrasebook.cd.setname1.Setname1Visitor;
import dev.phrasebook.cd.setname1.Z;
import dev.phrasebook.internal.notation.Box;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code setname1}. */
record Setname1Notation(Typesetter setter) implements Setname1Visitor<Phrase> {
    @Override
    public Phrase visitP(P node) {
        return Phrase.atom(Box.upright("ℙ"));
    }

    @Override
    public Phrase visitN(N node) {
        return Phrase.atom(Box.upright("ℕ"));
    }

    @Override
    public Phrase visitZ(Z node) {
        return Phrase.atom(Box.upright("ℤ"));
    }

    @Override
    public Phrase visitQ(Q node) {
        return Phrase.atom(Box.upright("ℚ"));
    }

    @Override
    public Phrase visitR(R node) {
        return Phrase.atom(Box.upright("ℝ"));
    }

    @Override
    public Phrase visitC(C node) {
        return Phrase.atom(Box.upright("ℂ"));
    }
}
