package dev.phrasebook.internal.notation.symbols;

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
import dev.phrasebook.internal.notation.Box;
import dev.phrasebook.internal.notation.Names;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Phrases;
import dev.phrasebook.internal.notation.Typesetter;
import dev.phrasebook.model.StringValue;

/** The notation of the symbols of {@code nums1}. */
record Nums1Notation(Typesetter setter) implements Nums1Visitor<Phrase> {
    @Override
    public Phrase visitBasedInteger(BasedInteger node) {
        return node.digits() instanceof StringValue digits
                ? Names.based(digits.value().strip(), setter.box(node.radix()))
                : setter.named(node);
    }

    @Override
    public Phrase visitBasedFloat(BasedFloat node) {
        return node.digits() instanceof StringValue digits
                ? Names.based(digits.value().strip(), setter.box(node.radix()))
                : setter.named(node);
    }

    @Override
    public Phrase visitRational(Rational node) {
        return Phrases.fraction(setter.set(node.numerator()), setter.set(node.denominator()));
    }

    @Override
    public Phrase visitInfinity(Infinity node) {
        return Names.variable("∞");
    }

    @Override
    public Phrase visitE(E node) {
        return Names.variable("e");
    }

    @Override
    public Phrase visitI(I node) {
        return Names.variable("i");
    }

    @Override
    public Phrase visitPi(Pi node) {
        return Names.variable("pi");
    }

    @Override
    public Phrase visitGamma(Gamma node) {
        return Names.variable("gamma");
    }

    @Override
    public Phrase visitNaN(NaN node) {
        return Phrase.atom(Box.upright("NaN"));
    }
}
