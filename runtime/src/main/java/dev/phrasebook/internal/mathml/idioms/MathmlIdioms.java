package dev.phrasebook.internal.mathml.idioms;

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
import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.model.Expr;

/** The translator to MathML 3 and 4. */
public class MathmlIdioms implements Translator {
    @Override
    public Idiom ofCompoundHead(Expr<?> node) {
        return AppliedFunctions.propose(node);
    }

    @Override
    public Arguments restated(Operator operator, Arguments call) {
        return call;
    }

    @Override
    public boolean isMathml2() {
        return false;
    }

    @Override
    public Alg1Visitor<Idiom> alg1() {
        return new Alg1Idioms();
    }

    @Override
    public AltencVisitor<Idiom> altenc() {
        return new AltencIdioms();
    }

    @Override
    public Arith1Visitor<Idiom> arith1() {
        return new Arith1Idioms();
    }

    @Override
    public Bigfloat1Visitor<Idiom> bigfloat1() {
        return new Bigfloat1Idioms();
    }

    @Override
    public Calculus1Visitor<Idiom> calculus1() {
        return new Calculus1Idioms();
    }

    @Override
    public Complex1Visitor<Idiom> complex1() {
        return new Complex1Idioms();
    }

    @Override
    public Fns1Visitor<Idiom> fns1() {
        return new Fns1Idioms();
    }

    @Override
    public Integer1Visitor<Idiom> integer1() {
        return new Integer1Idioms();
    }

    @Override
    public Interval1Visitor<Idiom> interval1() {
        return new Interval1Idioms();
    }

    @Override
    public Limit1Visitor<Idiom> limit1() {
        return new Limit1Idioms();
    }

    @Override
    public Linalg1Visitor<Idiom> linalg1() {
        return new Linalg1Idioms();
    }

    @Override
    public Linalg2Visitor<Idiom> linalg2() {
        return new Linalg2Idioms();
    }

    @Override
    public List1Visitor<Idiom> list1() {
        return new List1Idioms();
    }

    @Override
    public Logic1Visitor<Idiom> logic1() {
        return new Logic1Idioms();
    }

    @Override
    public MathmlattrVisitor<Idiom> mathmlattr() {
        return new MathmlattrIdioms();
    }

    @Override
    public MathmlkeysVisitor<Idiom> mathmlkeys() {
        return new MathmlkeysIdioms();
    }

    @Override
    public MathmltypesVisitor<Idiom> mathmltypes() {
        return new MathmltypesIdioms();
    }

    @Override
    public Minmax1Visitor<Idiom> minmax1() {
        return new Minmax1Idioms();
    }

    @Override
    public Multiset1Visitor<Idiom> multiset1() {
        return new Multiset1Idioms();
    }

    @Override
    public Nums1Visitor<Idiom> nums1() {
        return new Nums1Idioms();
    }

    @Override
    public Piece1Visitor<Idiom> piece1() {
        return new Piece1Idioms();
    }

    @Override
    public Quant1Visitor<Idiom> quant1() {
        return new Quant1Idioms();
    }

    @Override
    public Relation1Visitor<Idiom> relation1() {
        return new Relation1Idioms();
    }

    @Override
    public Rounding1Visitor<Idiom> rounding1() {
        return new Rounding1Idioms();
    }

    @Override
    public SData1Visitor<Idiom> s_data1() {
        return new SData1Idioms();
    }

    @Override
    public SDist1Visitor<Idiom> s_dist1() {
        return new SDist1Idioms();
    }

    @Override
    public Set1Visitor<Idiom> set1() {
        return new Set1Idioms();
    }

    @Override
    public Setname1Visitor<Idiom> setname1() {
        return new Setname1Idioms();
    }

    @Override
    public Transc1Visitor<Idiom> transc1() {
        return new Transc1Idioms();
    }

    @Override
    public Veccalc1Visitor<Idiom> veccalc1() {
        return new Veccalc1Idioms();
    }

    @Override
    public BindersVisitor<Idiom> binders() {
        return new BindersIdioms();
    }

    @Override
    public Fns2Visitor<Idiom> fns2() {
        return new Fns2Idioms();
    }

    @Override
    public Linalg3Visitor<Idiom> linalg3() {
        return new Linalg3Idioms();
    }

    @Override
    public MathmlextraVisitor<Idiom> mathmlextra() {
        return new MathmlextraIdioms();
    }

    @Override
    public Quant2Visitor<Idiom> quant2() {
        return new Quant2Idioms();
    }
}
