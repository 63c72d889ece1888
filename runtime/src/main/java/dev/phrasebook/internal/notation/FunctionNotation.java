package dev.phrasebook.internal.notation;

import dev.phrasebook.cd.fns1.Inverse;
import dev.phrasebook.cd.fns1.LeftInverse;
import dev.phrasebook.cd.fns1.Restriction;
import dev.phrasebook.cd.fns1.RightInverse;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import java.util.List;

/** Lays out the functions that are written with a script: inverses, restrictions, variances and moments. */
final class FunctionNotation {
    private FunctionNotation() {}

    static Phrase restriction(Restriction node, Typesetter typesetter) {
        Box bar = new Box.Fenced("", typesetter.typeset(node.function()).asAtom(), "|");
        return Phrases.subscript(Phrase.atom(bar), typesetter.box(node.domain()));
    }

    static Phrase inverse(Inverse node, Typesetter typesetter) {
        return inverted(typesetter.typeset(node.function()));
    }

    static Phrase leftInverse(LeftInverse node, Typesetter typesetter) {
        return inverted(Phrases.subscript(typesetter.typeset(node.function()), Box.upright("L")));
    }

    static Phrase rightInverse(RightInverse node, Typesetter typesetter) {
        return inverted(Phrases.subscript(typesetter.typeset(node.function()), Box.upright("R")));
    }

    static Phrase variance(Application<?> node, Typesetter typesetter) {
        return Phrases.superscript(
                typesetter.function("σ", node), TokenPhrases.number("2").box());
    }

    /** Shows a moment as the mean ⟨Xⁿ⟩, with its center as a subscript unless that is zero. */
    static Phrase moment(Application<?> node, Typesetter typesetter) {
        List<Expr<?>> arguments = node.arguments();
        Expr<?> center = arguments.get(1);
        List<Phrase> data = typesetter.all(arguments.subList(2, arguments.size()));
        Phrase powers = Phrases.superscript(
                data.size() == 1 ? data.get(0) : Phrases.fenced("(", data, ")"), typesetter.box(arguments.get(0)));
        Phrase mean = Phrases.fenced("⟨", List.of(powers), "⟩");
        return center.equals(Literals.integer(0)) ? mean : Phrases.subscript(mean, typesetter.box(center));
    }

    private static Phrase inverted(Phrase function) {
        return Phrases.superscript(function, TokenPhrases.number("-1").box());
    }
}
