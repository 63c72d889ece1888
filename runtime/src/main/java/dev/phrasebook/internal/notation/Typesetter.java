package dev.phrasebook.internal.notation;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.internal.core.TermIds;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns a formula into boxes. For each object it uses the user's notation if there is one, then the symbol's row in
 * {@link NotationTable}, and otherwise {@link DefaultNotation}. The entry point is {@link #layOut}.
 */
public final class Typesetter {
    private final UserNotations usersNotations;

    private final DefaultNotation defaults = new DefaultNotation(this);
    /** The phrase of each compound term, so that a shared term is laid out only once. */
    private final IdentityHashMap<Expr<?>, Phrase> cache = new IdentityHashMap<>();

    private final Disambiguator disambiguator;

    /** Each term with its box, in the order of typesetting. It is null if there are no ids to keep. */
    private final @Nullable List<Map.Entry<Expr<?>, Box>> termBoxes;

    /**
     * A typeset formula.
     *
     * @param box the root of the layout
     * @param ids the {@code id} attribute for each box whose term had one, keyed by identity
     */
    public record Layout(Box box, Map<Box, String> ids) {}

    private Typesetter(UserNotations usersNotations, Disambiguator disambiguator, TermIds kept) {
        this.usersNotations = usersNotations;
        this.disambiguator = disambiguator;
        this.termBoxes = kept.isActive() ? new ArrayList<>() : null;
    }

    /** Typesets a formula, and does so again if two names turn out to look alike. */
    public static Layout layOut(Expr<?> formula, UserNotations usersNotations, TermIds kept) {
        Expr<?> shown = kept.rewrite(formula, DefaultNotation::withoutUnshownAttributes);
        Disambiguator disambiguator = new Disambiguator();
        Typesetter typesetter = new Typesetter(usersNotations, disambiguator, kept);
        Box box = typesetter.box(shown);
        if (disambiguator.resolve()) {
            typesetter = new Typesetter(usersNotations, disambiguator, kept);
            box = typesetter.box(shown);
        }
        return new Layout(box, typesetter.takeIds(kept));
    }

    private Map<Box, String> takeIds(TermIds kept) {
        IdentityHashMap<Box, String> ids = new IdentityHashMap<>(0);
        for (Map.Entry<Expr<?>, Box> term : termBoxes == null ? List.<Map.Entry<Expr<?>, Box>>of() : termBoxes) {
            String id = kept.take(term.getKey());
            if (id != null) {
                ids.put(term.getValue(), id);
            }
        }
        return ids;
    }

    /**
     * Records a term's box so that it can get the term's id. A name's box is shared by all its occurrences, so each
     * gets a copy.
     */
    private Phrase recordBox(Expr<?> term, Phrase phrase) {
        if (termBoxes == null) {
            return phrase;
        }
        Box box = phrase.box();
        Box own = box instanceof Box.Glyphs glyphs
                ? new Box.Glyphs(glyphs.role(), glyphs.text())
                : box instanceof Box.Scripts name
                        ? new Box.Scripts(name.base(), name.lower(), name.upper(), name.placing())
                        : box;
        termBoxes.add(Map.entry(term, own));
        return new Phrase(own, phrase.level(), phrase.family(), phrase.signed(), phrase.absorbs());
    }

    Disambiguator disambiguator() {
        return disambiguator;
    }

    /** Typesets a subterm. */
    public Phrase typeset(Expr<?> expr) {
        Phrase phrase = expr.depth() == 0 ? null : cache.get(expr);
        if (phrase == null) {
            phrase = recordBox(expr, compose(expr));
            if (expr.depth() > 0) {
                cache.put(expr, phrase);
            }
        }
        return phrase;
    }

    private Phrase compose(Expr<?> expr) {
        Optional<PhraseFactory> factory = usersNotations.factoryFor(expr);
        if (factory.isPresent()) {
            return factory.get().make(this);
        }
        BundledSymbol symbol = LeadingSymbol.bundled(expr);
        return symbol == null
                ? byDefault(expr)
                : NotationTable.of(symbol).layout().apply(symbol.adopt(expr), this);
    }

    Phrase byDefault(Expr<?> expr) {
        return expr.accept(defaults);
    }

    Box box(Expr<?> expr) {
        return typeset(expr).box();
    }

    List<Phrase> all(List<? extends Expr<?>> exprs) {
        List<Phrase> phrases = new ArrayList<>(exprs.size());
        for (Expr<?> expr : exprs) {
            phrases.add(typeset(expr));
        }
        return phrases;
    }

    /** Shows an application of a symbol as a call by the symbol's own name. Anything else gets the default notation. */
    Phrase named(Expr<?> node) {
        return node instanceof Application<?> application && application.head() instanceof Symbol<?> head
                ? function(head.name(), application)
                : byDefault(node);
    }

    Phrase function(String name, Application<?> node) {
        return Phrases.call(
                recordBox(node.head(), disambiguator.name(node.head(), TokenPhrases.function(name))),
                all(node.arguments()));
    }

    /**
     * Puts the sign between the operands. An associative operator with one operand is shown as that operand. Otherwise
     * it is shown as a call if it has too few operands, or if another symbol has the sign.
     */
    Phrase infix(Sign sign, Application<?> node) {
        if (node.arguments().size() == 1 && sign.grouping() == Sign.Grouping.BOTH) {
            return typeset(node.arguments().get(0));
        }
        return node.arguments().size() < 2 || !mayUse(node, sign.glyph())
                ? named(node)
                : Phrases.infix(sign, all(node.arguments()));
    }

    /** Puts the arguments between delimiters, or shows a call if another symbol has those delimiters. */
    Phrase fenced(String open, Application<?> node, String close) {
        return mayUse(node, open + node.arguments().size() + close)
                ? Phrases.fenced(open, all(node.arguments()), close)
                : named(node);
    }

    private boolean mayUse(Application<?> node, String shape) {
        return disambiguator.mayUse((Symbol<?>) node.head(), shape);
    }

    Phrase superscript(Expr<?> base, Box script) {
        return Phrases.superscript(typeset(base), script);
    }
}
