package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.veccalc1.Curl;
import dev.phrasebook.cd.veccalc1.Divergence;
import dev.phrasebook.cd.veccalc1.Grad;
import dev.phrasebook.cd.veccalc1.Laplacian;
import dev.phrasebook.cd.veccalc1.Veccalc1Visitor;
import dev.phrasebook.internal.notation.Box;
import dev.phrasebook.internal.notation.Calculus;
import dev.phrasebook.internal.notation.Names;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Phrases;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code veccalc1}. */
record Veccalc1Notation(Typesetter setter) implements Veccalc1Visitor<Phrase> {
    @Override
    public Phrase visitDivergence(Divergence node) {
        return Calculus.nabla(Box.row(Box.upright("∇"), Box.operator("⋅")), node.field(), setter);
    }

    @Override
    public Phrase visitGrad(Grad node) {
        return Calculus.nabla(Box.upright("∇"), node.field(), setter);
    }

    @Override
    public Phrase visitCurl(Curl node) {
        return Calculus.nabla(Box.row(Box.upright("∇"), Box.operator("×")), node.field(), setter);
    }

    @Override
    public Phrase visitLaplacian(Laplacian node) {
        return Calculus.nabla(
                Phrases.superscript(
                                Phrase.atom(Box.upright("∇")), Names.number("2").box())
                        .box(),
                node.field(),
                setter);
    }
}
