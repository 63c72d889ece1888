package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.nums1.BasedFloat;
import dev.phrasebook.cd.nums1.BasedInteger;
import dev.phrasebook.cd.nums1.E;
import dev.phrasebook.cd.nums1.Gamma;
import dev.phrasebook.cd.nums1.I;
import dev.phrasebook.cd.nums1.Infinity;
import dev.phrasebook.cd.nums1.NaN;
import dev.phrasebook.cd.nums1.Nums1Visitor;
import dev.phrasebook.cd.nums1.Pi;
import dev.phrasebook.cd.nums1.Rational;

/** How MathML writes the symbols of {@code nums1}. */
public class Nums1Idioms implements Nums1Visitor<Idiom> {
    @Override
    public Idiom visitBasedInteger(BasedInteger node) {
        return NumberProposals.based("integer", node);
    }

    @Override
    public Idiom visitBasedFloat(BasedFloat node) {
        return NumberProposals.based("real", node);
    }

    @Override
    public Idiom visitRational(Rational node) {
        return NumberProposals.divided("rational", node);
    }

    @Override
    public Idiom visitInfinity(Infinity node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitE(E node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitI(I node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitPi(Pi node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitGamma(Gamma node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitNaN(NaN node) {
        return Idiom.AS_IT_STANDS;
    }
}
