package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.arith1.Abs;
import dev.phrasebook.cd.arith1.Arith1Visitor;
import dev.phrasebook.cd.arith1.Divide;
import dev.phrasebook.cd.arith1.Gcd;
import dev.phrasebook.cd.arith1.Lcm;
import dev.phrasebook.cd.arith1.Minus;
import dev.phrasebook.cd.arith1.Plus;
import dev.phrasebook.cd.arith1.Power;
import dev.phrasebook.cd.arith1.Product;
import dev.phrasebook.cd.arith1.Root;
import dev.phrasebook.cd.arith1.Sum;
import dev.phrasebook.cd.arith1.Times;
import dev.phrasebook.cd.arith1.UnaryMinus;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import java.util.List;

/** How MathML writes the symbols of {@code arith1}. */
public class Arith1Idioms implements Arith1Visitor<Idiom> {
    @Override
    public Idiom visitLcm(Lcm node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitGcd(Gcd node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitPlus(Plus node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitUnaryMinus(UnaryMinus node) {
        return Idiom.of(ElementTable.operator(BundledSymbol.ARITH1_MINUS), node.arguments());
    }

    @Override
    public Idiom visitMinus(Minus node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitTimes(Times node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitDivide(Divide node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitPower(Power node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitAbs(Abs node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitRoot(Root node) {
        return Idiom.of(
                ElementTable.operator(BundledSymbol.ARITH1_ROOT),
                Proposals.unlessDefault(
                        Arguments.of(List.of(node.radicand())), Arguments.Setting.DEGREE, node.degree(), 2));
    }

    @Override
    public Idiom visitSum(Sum node) {
        return Idiom.of(
                ElementTable.operator(BundledSymbol.ARITH1_SUM),
                Proposals.over(node.summand(), node.range(), Interval1.INTEGER_INTERVAL));
    }

    @Override
    public Idiom visitProduct(Product node) {
        return Idiom.of(
                ElementTable.operator(BundledSymbol.ARITH1_PRODUCT),
                Proposals.over(node.factor(), node.range(), Interval1.INTEGER_INTERVAL));
    }
}
