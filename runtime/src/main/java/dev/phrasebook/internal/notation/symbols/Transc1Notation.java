package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.transc1.Arccos;
import dev.phrasebook.cd.transc1.Arccosh;
import dev.phrasebook.cd.transc1.Arccot;
import dev.phrasebook.cd.transc1.Arccoth;
import dev.phrasebook.cd.transc1.Arccsc;
import dev.phrasebook.cd.transc1.Arccsch;
import dev.phrasebook.cd.transc1.Arcsec;
import dev.phrasebook.cd.transc1.Arcsech;
import dev.phrasebook.cd.transc1.Arcsin;
import dev.phrasebook.cd.transc1.Arcsinh;
import dev.phrasebook.cd.transc1.Arctan;
import dev.phrasebook.cd.transc1.Arctanh;
import dev.phrasebook.cd.transc1.Cos;
import dev.phrasebook.cd.transc1.Cosh;
import dev.phrasebook.cd.transc1.Cot;
import dev.phrasebook.cd.transc1.Coth;
import dev.phrasebook.cd.transc1.Csc;
import dev.phrasebook.cd.transc1.Csch;
import dev.phrasebook.cd.transc1.Exp;
import dev.phrasebook.cd.transc1.Ln;
import dev.phrasebook.cd.transc1.Log;
import dev.phrasebook.cd.transc1.Sec;
import dev.phrasebook.cd.transc1.Sech;
import dev.phrasebook.cd.transc1.Sin;
import dev.phrasebook.cd.transc1.Sinh;
import dev.phrasebook.cd.transc1.Tan;
import dev.phrasebook.cd.transc1.Tanh;
import dev.phrasebook.cd.transc1.Transc1Visitor;
import dev.phrasebook.internal.notation.Names;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Phrases;
import dev.phrasebook.internal.notation.Typesetter;
import dev.phrasebook.model.Literals;
import java.util.List;

/** The notation of the symbols of {@code transc1}. */
record Transc1Notation(Typesetter setter) implements Transc1Visitor<Phrase> {
    @Override
    public Phrase visitLog(Log node) {
        boolean common = node.base().equals(Literals.integer(10));
        Phrase log = common ? Names.function("log") : Phrases.subscript(Names.function("log"), setter.box(node.base()));
        return Phrases.call(log, List.of(setter.set(node.operand())));
    }

    @Override
    public Phrase visitLn(Ln node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitExp(Exp node) {
        return setter.superscript(Nums1.E, setter.box(node.operand()));
    }

    @Override
    public Phrase visitSin(Sin node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitCos(Cos node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitTan(Tan node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitSec(Sec node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitCsc(Csc node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitCot(Cot node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitSinh(Sinh node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitCosh(Cosh node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitTanh(Tanh node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitSech(Sech node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitCsch(Csch node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitCoth(Coth node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitArcsin(Arcsin node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitArccos(Arccos node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitArctan(Arctan node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitArcsec(Arcsec node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitArccsc(Arccsc node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitArccot(Arccot node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitArcsinh(Arcsinh node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitArccosh(Arccosh node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitArctanh(Arctanh node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitArcsech(Arcsech node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitArccsch(Arccsch node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitArccoth(Arccoth node) {
        return setter.named(node);
    }
}
