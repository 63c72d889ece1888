package dev.phrasebook.internal.notation;

import dev.phrasebook.cd.mathmlextra.Mathmlextra;
import dev.phrasebook.internal.core.Numerals;
import dev.phrasebook.internal.mathml.Annotations;
import dev.phrasebook.internal.mathml.Tendsto;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The notation of an object whose symbol has none of its own. */
final class Kinds implements ExprVisitor<Phrase> {
    private final Typesetter setter;

    Kinds(Typesetter setter) {
        this.setter = setter;
    }

    /** Only an identifier's presentation or label is shown; other attributes would hide the shapes that have a notation. */
    static Expr<?> withoutUnshownAttributes(Expr<?> node) {
        if (!(node instanceof Attribution<?> attribution) || Tendsto.typeOf(node) != null) {
            return node;
        }
        boolean identifier = attribution.target() instanceof Variable<?> || attribution.target() instanceof Symbol<?>;
        return identifier && attribution.pairs().stream().anyMatch(pair -> shown(pair) != null)
                ? node
                : attribution.target();
    }

    private static @Nullable Phrase shown(Attribution.Pair pair) {
        if (pair.key().equals(Mathmlextra.LABEL)
                && pair.value() instanceof StringValue label
                && !label.value().isEmpty()) {
            return Names.variable(label.value());
        }
        return pair.value() instanceof Foreign content && Annotations.isTidied(content)
                ? GivenPresentation.of(content)
                : null;
    }

    @Override
    public Phrase visitInteger(IntegerValue node) {
        return Names.number(Numerals.digits(node));
    }

    @Override
    public Phrase visitFloat(FloatValue node) {
        return Names.real(node.value());
    }

    @Override
    public Phrase visitString(StringValue node) {
        return Phrase.atom(Box.text("“" + node.value() + "”"));
    }

    @Override
    public Phrase visitBytes(BytesValue node) {
        return Phrases.call(Names.function("bytes"), List.of(Phrase.atom(Box.text(Numerals.base64(node)))));
    }

    @Override
    public Phrase visitVariable(Variable<?> node) {
        return Names.variable(node.name());
    }

    @Override
    public Phrase visitSymbol(Symbol<?> node) {
        Sign sign = Signs.of(node);
        return sign == null
                ? Names.function(node.name())
                : Phrase.atom(new Box.Fenced("(", Box.operator(sign.glyph()), ")"));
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
        Phrase atVariables = Calculus.atVariables(node, setter);
        if (atVariables != null) {
            return atVariables;
        }
        String tendsto = Tendsto.typeOf(node.head());
        if (tendsto != null && node.arguments().size() == 2) {
            return Calculus.approach(
                    setter.set(node.arguments().get(0)),
                    setter.set(node.arguments().get(1)),
                    tendsto);
        }
        Sign sign = Signs.of(node.head());
        if (sign != null && sign.level() == Level.RELATION) {
            return setter.infix(node);
        }
        return sign != null ? setter.named(node) : Phrases.call(setter.set(node.head()), setter.all(node.arguments()));
    }

    @Override
    public Phrase visitBinding(Binding<?> node) {
        return BigOperators.binding(node, setter);
    }

    @Override
    public Phrase visitAttribution(Attribution<?> node) {
        if (Tendsto.typeOf(node) != null) {
            return Phrase.atom(Box.operator("→"));
        }
        return node.pairs().stream()
                .flatMap(pair -> Stream.ofNullable(shown(pair)))
                .findFirst()
                .orElseGet(() -> setter.set(node.target()));
    }

    @Override
    public Phrase visitError(ErrorObject node) {
        return Phrases.call(Names.function(node.symbol().name()), setter.all(node.arguments()));
    }
}
