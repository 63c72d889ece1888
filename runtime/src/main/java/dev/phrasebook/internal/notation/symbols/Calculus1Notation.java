package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.calculus1.Calculus1Visitor;
import dev.phrasebook.cd.calculus1.Defint;
import dev.phrasebook.cd.calculus1.Diff;
import dev.phrasebook.cd.calculus1.Int;
import dev.phrasebook.cd.calculus1.Nthdiff;
import dev.phrasebook.cd.calculus1.Partialdiff;
import dev.phrasebook.cd.calculus1.Partialdiffdegree;
import dev.phrasebook.internal.notation.Calculus;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code calculus1}. */
record Calculus1Notation(Typesetter setter) implements Calculus1Visitor<Phrase> {
    @Override
    public Phrase visitDiff(Diff node) {
        return Calculus.derivative(node.function(), null, setter);
    }

    @Override
    public Phrase visitNthdiff(Nthdiff node) {
        return Calculus.derivative(node.function(), node.degree(), setter);
    }

    @Override
    public Phrase visitPartialdiff(Partialdiff node) {
        return Calculus.partial(node, setter);
    }

    @Override
    public Phrase visitPartialdiffdegree(Partialdiffdegree node) {
        return Calculus.partial(node, setter);
    }

    @Override
    public Phrase visitInt(Int node) {
        return Calculus.integral(node.integrand(), null, setter);
    }

    @Override
    public Phrase visitDefint(Defint node) {
        return Calculus.integral(node.integrand(), node.range(), setter);
    }
}
