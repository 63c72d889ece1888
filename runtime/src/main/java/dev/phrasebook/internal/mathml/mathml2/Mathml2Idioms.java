package dev.phrasebook.internal.mathml.mathml2;

import dev.phrasebook.cd.alg1.Alg1Visitor;
import dev.phrasebook.cd.arith1.Arith1Visitor;
import dev.phrasebook.cd.bigfloat1.Bigfloat1Visitor;
import dev.phrasebook.cd.calculus1.Calculus1Visitor;
import dev.phrasebook.cd.complex1.Complex1Visitor;
import dev.phrasebook.cd.fns2.Fns2Visitor;
import dev.phrasebook.cd.interval1.Interval1Visitor;
import dev.phrasebook.cd.limit1.Limit1Visitor;
import dev.phrasebook.cd.linalg3.Linalg3Visitor;
import dev.phrasebook.cd.list1.List1Visitor;
import dev.phrasebook.cd.logic1.Logic1Visitor;
import dev.phrasebook.cd.multiset1.Multiset1Visitor;
import dev.phrasebook.cd.nums1.Nums1Visitor;
import dev.phrasebook.cd.piece1.Piece1Visitor;
import dev.phrasebook.internal.mathml.idioms.Idiom;
import dev.phrasebook.internal.mathml.idioms.MathmlIdioms;
import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;

/** The translator to MathML 2. */
public final class Mathml2Idioms extends MathmlIdioms {
    @Override
    public Idiom ofCompoundHead(Expr<?> node) {
        return node instanceof Binding<?> binding ? NativeForms.conditioned(binding) : super.ofCompoundHead(node);
    }

    @Override
    public Arguments restated(Operator operator, Arguments call) {
        return NativeForms.withMembership(operator, call);
    }

    @Override
    public boolean isMathml2() {
        return true;
    }

    @Override
    public Alg1Visitor<Idiom> alg1() {
        return new NativeAlg1();
    }

    @Override
    public Arith1Visitor<Idiom> arith1() {
        return new NativeArith1();
    }

    @Override
    public Bigfloat1Visitor<Idiom> bigfloat1() {
        return new NativeBigfloat1();
    }

    @Override
    public Calculus1Visitor<Idiom> calculus1() {
        return new NativeCalculus1();
    }

    @Override
    public Complex1Visitor<Idiom> complex1() {
        return new NativeComplex1();
    }

    @Override
    public Interval1Visitor<Idiom> interval1() {
        return new NativeInterval1();
    }

    @Override
    public Limit1Visitor<Idiom> limit1() {
        return new NativeLimit1();
    }

    @Override
    public List1Visitor<Idiom> list1() {
        return new NativeList1();
    }

    @Override
    public Logic1Visitor<Idiom> logic1() {
        return new NativeLogic1();
    }

    @Override
    public Multiset1Visitor<Idiom> multiset1() {
        return new NativeMultiset1();
    }

    @Override
    public Nums1Visitor<Idiom> nums1() {
        return new NativeNums1();
    }

    @Override
    public Piece1Visitor<Idiom> piece1() {
        return new NativePiece1();
    }

    @Override
    public Fns2Visitor<Idiom> fns2() {
        return new NativeFns2();
    }

    @Override
    public Linalg3Visitor<Idiom> linalg3() {
        return new NativeLinalg3();
    }
}
