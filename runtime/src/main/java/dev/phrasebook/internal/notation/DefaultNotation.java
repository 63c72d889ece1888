package dev.phrasebook.internal.notation;

import dev.phrasebook.cd.mathmlextra.Mathmlextra;
import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.internal.xml.MathmlEncodings;
import dev.phrasebook.math.Approach;
import dev.phrasebook.math.internal.ImpliedSets;
import dev.phrasebook.math.internal.OwnVariables;
import dev.phrasebook.math.internal.TendsTo;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.BytesValue;
import dev.phrasebook.model.ErrorObject;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.ExprVisitor;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Reference;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out an object that has no notation of its own, by its kind: a number, a variable, an application and so on. */
final class DefaultNotation implements ExprVisitor<Phrase> {
    private final Typesetter typesetter;

    DefaultNotation(Typesetter typesetter) {
        this.typesetter = typesetter;
    }

    /**
     * Strips an attribution, unless it affects the display: an identifier's presentation or label, the arrow of x → a,
     * or the mark on an unnamed domain. Any other would stop a notation from matching the object inside it.
     */
    static Expr<?> withoutUnshownAttributes(Expr<?> node) {
        if (!(node instanceof Attribution<?> attribution)
                || TendsTo.sideOf(node).isPresent()
                || ImpliedSets.isUnspecifiedSet(node)) {
            return node;
        }
        boolean identifier = attribution.target() instanceof Variable<?> || attribution.target() instanceof Symbol<?>;
        return identifier && attribution.pairs().stream().anyMatch(pair -> shown(pair) != null)
                ? node
                : attribution.target();
    }

    /** Returns the label or the presentation that an attribute gives its identifier, or null if it gives neither. */
    private static @Nullable Phrase shown(Attribution.Pair pair) {
        if (pair.key().equals(Mathmlextra.LABEL)
                && pair.value() instanceof StringValue label
                && !label.value().isEmpty()) {
            return TokenPhrases.variable(label.value());
        }
        return pair.value() instanceof Foreign content && MathmlEncodings.holdsPresentation(content)
                ? IdentifierPresentation.of(content)
                : null;
    }

    @Override
    public Phrase visitInteger(IntegerValue node) {
        return typesetter.disambiguator().reserve(TokenPhrases.number(Numerals.digits(node)));
    }

    @Override
    public Phrase visitFloat(FloatValue node) {
        return TokenPhrases.real(node.value());
    }

    @Override
    public Phrase visitString(StringValue node) {
        return Phrase.atom(Box.text("“" + node.value() + "”"));
    }

    @Override
    public Phrase visitBytes(BytesValue node) {
        return Phrases.call(TokenPhrases.function("bytes"), List.of(Phrase.atom(Box.text(Numerals.base64(node)))));
    }

    @Override
    public Phrase visitVariable(Variable<?> node) {
        return typesetter.disambiguator().name(node, TokenPhrases.variable(node.name()));
    }

    @Override
    public Phrase visitSymbol(Symbol<?> node) {
        Sign sign = NotationTable.signOf(node);
        return typesetter
                .disambiguator()
                .name(
                        node,
                        sign == null
                                ? TokenPhrases.function(node.name())
                                : Phrase.atom(new Box.Fenced("(", Box.operator(sign.glyph()), ")")));
    }

    @Override
    public Phrase visitReference(Reference node) {
        return Phrase.atom(Box.text(node.href()));
    }

    @Override
    public Phrase visitForeign(Foreign node) {
        return Phrase.atom(Box.text(node.text()));
    }

    @Override
    public Phrase visitApplication(Application<?> node) {
        // diff(lambda[x -> y])(x) is shown as dy/dx, with no "(x)" after it. So is an antiderivative.
        Optional<Expr<?>> function = OwnVariables.functionIn(node);
        if (function.isPresent()) {
            return typesetter.typeset(function.get());
        }
        Optional<Approach> approach = Approach.match(node);
        if (approach.isPresent()) {
            return CalculusNotation.approach(approach.get(), typesetter);
        }
        Sign sign = NotationTable.signOf(node.head());
        if (sign != null && sign.level() == Level.RELATION) {
            return typesetter.infix(sign, node);
        }
        return sign != null
                ? typesetter.named(node)
                : Phrases.call(typesetter.typeset(node.head()), typesetter.all(node.arguments()));
    }

    @Override
    public Phrase visitBinding(Binding<?> node) {
        return BinderNotation.binding(node, typesetter);
    }

    @Override
    public Phrase visitAttribution(Attribution<?> node) {
        if (TendsTo.sideOf(node).isPresent()) {
            return Phrase.atom(Box.operator("→"));
        }
        return node.pairs().stream()
                .flatMap(pair -> Stream.ofNullable(shown(pair)))
                .findFirst()
                .map(own -> typesetter.disambiguator().name(node.target(), own))
                .orElseGet(() -> typesetter.typeset(node.target()));
    }

    @Override
    public Phrase visitError(ErrorObject node) {
        return Phrases.call(
                typesetter
                        .disambiguator()
                        .name(node.symbol(), TokenPhrases.function(node.symbol().name())),
                typesetter.all(node.arguments()));
    }
}
