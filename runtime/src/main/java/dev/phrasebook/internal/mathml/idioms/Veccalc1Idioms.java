package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.veccalc1.Curl;
import dev.phrasebook.cd.veccalc1.Divergence;
import dev.phrasebook.cd.veccalc1.Grad;
import dev.phrasebook.cd.veccalc1.Laplacian;
import dev.phrasebook.cd.veccalc1.Veccalc1Visitor;
import dev.phrasebook.internal.mathml.syntax.ElementTable;

/** How MathML writes the symbols of {@code veccalc1}. */
final class Veccalc1Idioms implements Veccalc1Visitor<Idiom> {
    @Override
    public Idiom visitDivergence(Divergence node) {
        return Idiom.of(ElementTable.operator(BundledSymbol.VECCALC1_DIVERGENCE), Proposals.binding(node.field()));
    }

    @Override
    public Idiom visitGrad(Grad node) {
        return Idiom.of(ElementTable.operator(BundledSymbol.VECCALC1_GRAD), Proposals.binding(node.field()));
    }

    @Override
    public Idiom visitCurl(Curl node) {
        return Idiom.of(ElementTable.operator(BundledSymbol.VECCALC1_CURL), Proposals.binding(node.field()));
    }

    @Override
    public Idiom visitLaplacian(Laplacian node) {
        return Idiom.of(ElementTable.operator(BundledSymbol.VECCALC1_LAPLACIAN), Proposals.binding(node.field()));
    }
}
