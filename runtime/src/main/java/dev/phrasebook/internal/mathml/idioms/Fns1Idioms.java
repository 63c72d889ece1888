package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.fns1.Domain;
import dev.phrasebook.cd.fns1.Domainofapplication;
import dev.phrasebook.cd.fns1.Fns1Visitor;
import dev.phrasebook.cd.fns1.Identity;
import dev.phrasebook.cd.fns1.Image;
import dev.phrasebook.cd.fns1.Inverse;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.fns1.LeftCompose;
import dev.phrasebook.cd.fns1.LeftInverse;
import dev.phrasebook.cd.fns1.Range;
import dev.phrasebook.cd.fns1.Restriction;
import dev.phrasebook.cd.fns1.RightInverse;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.model.Expr;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** How MathML writes the symbols of {@code fns1}. */
final class Fns1Idioms implements Fns1Visitor<Idiom> {
    @Override
    public Idiom visitRestriction(Restriction node) {
        return Idiom.of(
                ElementTable.operator(BundledSymbol.FNS1_LAMBDA),
                Proposals.over(node.function(), node.domain(), Interval1.INTERVAL));
    }

    @Override
    public Idiom visitDomainofapplication(Domainofapplication node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitDomain(Domain node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitRange(Range node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitImage(Image node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitIdentity(Identity node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitLeftInverse(LeftInverse node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitRightInverse(RightInverse node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitInverse(Inverse node) {
        return Idiom.AS_IT_STANDS;
    }

    @Override
    public Idiom visitLeftCompose(LeftCompose node) {
        Deque<Expr<?>> functions = new ArrayDeque<>();
        Expr<?> outer = node;
        while (outer instanceof LeftCompose composed) {
            functions.push(composed.inner());
            outer = composed.outer();
        }
        functions.push(outer);
        return Idiom.of(ElementTable.operator(BundledSymbol.FNS1_LEFT_COMPOSE), List.copyOf(functions));
    }

    @Override
    public Idiom visitLambda(Lambda node) {
        return Idiom.of(
                ElementTable.operator(BundledSymbol.FNS1_LAMBDA),
                Arguments.of(List.of(node.body())).addVariables(node.variables()));
    }
}
