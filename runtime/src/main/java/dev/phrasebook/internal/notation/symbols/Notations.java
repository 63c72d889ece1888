package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.MathmlGroupVisitor;
import dev.phrasebook.cd.SupplementGroupVisitor;
import dev.phrasebook.cd.alg1.Alg1Visitor;
import dev.phrasebook.cd.altenc.AltencVisitor;
import dev.phrasebook.cd.arith1.Arith1Visitor;
import dev.phrasebook.cd.bigfloat1.Bigfloat1Visitor;
import dev.phrasebook.cd.binders.BindersVisitor;
import dev.phrasebook.cd.calculus1.Calculus1Visitor;
import dev.phrasebook.cd.complex1.Complex1Visitor;
import dev.phrasebook.cd.fns1.Fns1Visitor;
import dev.phrasebook.cd.fns2.Fns2Visitor;
import dev.phrasebook.cd.integer1.Integer1Visitor;
import dev.phrasebook.cd.interval1.Interval1Visitor;
import dev.phrasebook.cd.limit1.Limit1Visitor;
import dev.phrasebook.cd.linalg1.Linalg1Visitor;
import dev.phrasebook.cd.linalg2.Linalg2Visitor;
import dev.phrasebook.cd.linalg3.Linalg3Visitor;
import dev.phrasebook.cd.list1.List1Visitor;
import dev.phrasebook.cd.logic1.Logic1Visitor;
import dev.phrasebook.cd.mathmlattr.MathmlattrVisitor;
import dev.phrasebook.cd.mathmlextra.MathmlextraVisitor;
import dev.phrasebook.cd.mathmlkeys.MathmlkeysVisitor;
import dev.phrasebook.cd.mathmltypes.MathmltypesVisitor;
import dev.phrasebook.cd.minmax1.Minmax1Visitor;
import dev.phrasebook.cd.multiset1.Multiset1Visitor;
import dev.phrasebook.cd.nums1.Nums1Visitor;
import dev.phrasebook.cd.piece1.Piece1Visitor;
import dev.phrasebook.cd.quant1.Quant1Visitor;
import dev.phrasebook.cd.quant2.Quant2Visitor;
import dev.phrasebook.cd.relation1.Relation1Visitor;
import dev.phrasebook.cd.rounding1.Rounding1Visitor;
import dev.phrasebook.cd.s_data1.SData1Visitor;
import dev.phrasebook.cd.s_dist1.SDist1Visitor;
import dev.phrasebook.cd.set1.Set1Visitor;
import dev.phrasebook.cd.setname1.Setname1Visitor;
import dev.phrasebook.cd.transc1.Transc1Visitor;
import dev.phrasebook.cd.veccalc1.Veccalc1Visitor;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Typesetter;

/** The notations of all the dictionaries that have them. */
public record Notations(Typesetter setter) implements MathmlGroupVisitor<Phrase>, SupplementGroupVisitor<Phrase> {
    @Override
    public Alg1Visitor<Phrase> alg1() {
        return new Alg1Notation(setter);
    }

    @Override
    public AltencVisitor<Phrase> altenc() {
        return new AltencNotation(setter);
    }

    @Override
    public Arith1Visitor<Phrase> arith1() {
        return new Arith1Notation(setter);
    }

    @Override
    public Bigfloat1Visitor<Phrase> bigfloat1() {
        return new Bigfloat1Notation(setter);
    }

    @Override
    public Calculus1Visitor<Phrase> calculus1() {
        return new Calculus1Notation(setter);
    }

    @Override
    public Complex1Visitor<Phrase> complex1() {
        return new Complex1Notation(setter);
    }

    @Override
    public Fns1Visitor<Phrase> fns1() {
        return new Fns1Notation(setter);
    }

    @Override
    public Integer1Visitor<Phrase> integer1() {
        return new Integer1Notation(setter);
    }

    @Override
    public Interval1Visitor<Phrase> interval1() {
        return new Interval1Notation(setter);
    }

    @Override
    public Limit1Visitor<Phrase> limit1() {
        return new Limit1Notation(setter);
    }

    @Override
    public Linalg1Visitor<Phrase> linalg1() {
        return new Linalg1Notation(setter);
    }

    @Override
    public Linalg2Visitor<Phrase> linalg2() {
        return new Linalg2Notation(setter);
    }

    @Override
    public List1Visitor<Phrase> list1() {
        return new List1Notation(setter);
    }

    @Override
    public Logic1Visitor<Phrase> logic1() {
        return new Logic1Notation(setter);
    }

    @Override
    public MathmlattrVisitor<Phrase> mathmlattr() {
        return new MathmlattrNotation(setter);
    }

    @Override
    public MathmlkeysVisitor<Phrase> mathmlkeys() {
        return new MathmlkeysNotation(setter);
    }

    @Override
    public MathmltypesVisitor<Phrase> mathmltypes() {
        return new MathmltypesNotation(setter);
    }

    @Override
    public Minmax1Visitor<Phrase> minmax1() {
        return new Minmax1Notation(setter);
    }

    @Override
    public Multiset1Visitor<Phrase> multiset1() {
        return new Multiset1Notation(setter);
    }

    @Override
    public Nums1Visitor<Phrase> nums1() {
        return new Nums1Notation(setter);
    }

    @Override
    public Piece1Visitor<Phrase> piece1() {
        return new Piece1Notation(setter);
    }

    @Override
    public Quant1Visitor<Phrase> quant1() {
        return new Quant1Notation(setter);
    }

    @Override
    public Relation1Visitor<Phrase> relation1() {
        return new Relation1Notation(setter);
    }

    @Override
    public Rounding1Visitor<Phrase> rounding1() {
        return new Rounding1Notation(setter);
    }

    @Override
    public SData1Visitor<Phrase> s_data1() {
        return new SData1Notation(setter);
    }

    @Override
    public SDist1Visitor<Phrase> s_dist1() {
        return new SDist1Notation(setter);
    }

    @Override
    public Set1Visitor<Phrase> set1() {
        return new Set1Notation(setter);
    }

    @Override
    public Setname1Visitor<Phrase> setname1() {
        return new Setname1Notation(setter);
    }

    @Override
    public Transc1Visitor<Phrase> transc1() {
        return new Transc1Notation(setter);
    }

    @Override
    public Veccalc1Visitor<Phrase> veccalc1() {
        return new Veccalc1Notation(setter);
    }

    @Override
    public BindersVisitor<Phrase> binders() {
        return new BindersNotation(setter);
    }

    @Override
    public Fns2Visitor<Phrase> fns2() {
        return new Fns2Notation(setter);
    }

    @Override
    public Linalg3Visitor<Phrase> linalg3() {
        return new Linalg3Notation(setter);
    }

    @Override
    public MathmlextraVisitor<Phrase> mathmlextra() {
        return new MathmlextraNotation(setter);
    }

    @Override
    public Quant2Visitor<Phrase> quant2() {
        return new Quant2Notation(setter);
    }
}
