package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.internal.BundledSymbol;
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
import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import java.util.List;

/** How MathML writes the symbols of {@code transc1}. */
final class Transc1Idioms implements Transc1Visitor<Idiom> {
    @Override
    public Idiom visitLog(Log node) {
        return Idiom.of(
                ElementTable.operator(BundledSymbol.TRANSC1_LOG),
                Proposals.unlessDefault(
                        Arguments.of(List.of(node.operand())), Arguments.Setting.LOGBASE, node.base(), 10));
    }

    @Override
    public Idiom visitLn(Ln node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitExp(Exp node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitSin(Sin node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitCos(Cos node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitTan(Tan node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitSec(Sec node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitCsc(Csc node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitCot(Cot node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitSinh(Sinh node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitCosh(Cosh node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitTanh(Tanh node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitSech(Sech node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitCsch(Csch node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitCoth(Coth node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitArcsin(Arcsin node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitArccos(Arccos node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitArctan(Arctan node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitArcsec(Arcsec node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitArccsc(Arccsc node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitArccot(Arccot node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitArcsinh(Arcsinh node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitArccosh(Arccosh node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitArctanh(Arctanh node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitArcsech(Arcsech node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitArccsch(Arccsch node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitArccoth(Arccoth node) {
        return Idiom.AS_IT_STANDS;
    }
}
