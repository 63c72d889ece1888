package dev.phrasebook.internal.notation.symbols;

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
import dev.phrasebook.internal.notation.BigOperators;
import dev.phrasebook.internal.notation.Box;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Phrases;
import dev.phrasebook.internal.notation.Typesetter;
import dev.phrasebook.model.Literals;

/** The notation of the symbols of {@code arith1}. */
record Arith1Notation(Typesetter setter) implements Arith1Visitor<Phrase> {
    @Override
    public Phrase visitLcm(Lcm node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitGcd(Gcd node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitPlus(Plus node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitUnaryMinus(UnaryMinus node) {
        return Phrases.negated(setter.set(node.operand()));
    }

    @Override
    public Phrase visitMinus(Minus node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitTimes(Times node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitDivide(Divide node) {
        return Phrases.fraction(setter.set(node.dividend()), setter.set(node.divisor()));
    }

    @Override
    public Phrase visitPower(Power node) {
        return setter.superscript(node.base(), setter.box(node.exponent()));
    }

    @Override
    public Phrase visitAbs(Abs node) {
        return setter.fenced("|", node, "|");
    }

    @Override
    public Phrase visitRoot(Root node) {
        Box index = node.degree().equals(Literals.integer(2)) ? null : setter.box(node.degree());
        return Phrase.atom(new Box.Radical(setter.box(node.radicand()), index));
    }

    @Override
    public Phrase visitSum(Sum node) {
        return BigOperators.over(Box.operator("∑"), node.summand(), node.range(), setter);
    }

    @Override
    public Phrase visitProduct(Product node) {
        return BigOperators.over(Box.operator("∏"), node.factor(), node.range(), setter);
    }
}
