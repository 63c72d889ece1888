package dev.phrasebook.internal.notation.symbols;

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
import dev.phrasebook.internal.notation.BigOperators;
import dev.phrasebook.internal.notation.Box;
import dev.phrasebook.internal.notation.Names;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Phrases;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code fns1}. */
record Fns1Notation(Typesetter setter) implements Fns1Visitor<Phrase> {
    @Override
    public Phrase visitRestriction(Restriction node) {
        Box bar = new Box.Fenced("", setter.set(node.function()).tight(), "|");
        return Phrases.subscript(Phrase.atom(bar), setter.box(node.domain()));
    }

    @Override
    public Phrase visitDomainofapplication(Domainofapplication node) {
        return setter.function("domain", node);
    }

    @Override
    public Phrase visitDomain(Domain node) {
        return setter.function("domain", node);
    }

    @Override
    public Phrase visitRange(Range node) {
        return setter.function("codomain", node);
    }

    @Override
    public Phrase visitImage(Image node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitIdentity(Identity node) {
        return setter.function("id", node);
    }

    @Override
    public Phrase visitLeftInverse(LeftInverse node) {
        return Phrases.superscript(
                Phrases.subscript(setter.set(node.function()), Box.upright("L")),
                Names.number("-1").box());
    }

    @Override
    public Phrase visitRightInverse(RightInverse node) {
        return Phrases.superscript(
                Phrases.subscript(setter.set(node.function()), Box.upright("R")),
                Names.number("-1").box());
    }

    @Override
    public Phrase visitInverse(Inverse node) {
        return setter.superscript(node.function(), Names.number("-1").box());
    }

    @Override
    public Phrase visitLeftCompose(LeftCompose node) {
        return setter.infix(node);
    }

    @Override
    public Phrase visitLambda(Lambda node) {
        return BigOperators.lambda(node, setter);
    }
}
