package dev.phrasebook.internal.engine;

import dev.phrasebook.Formula;
import dev.phrasebook.HostElement;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.Position;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.core.TermIds;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.objects.CompoundObjects;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.rewrite.RuleSet;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Turns a {@link FormulaSource} into a stream. It does what follows parsing in every format: checking the limits,
 * expanding, rewriting, differentiating, stripping annotations, and handling failures.
 */
final class FormulaStreams {
    /** Creates the stream's element for each formula that is read, and for each failure. */
    interface Outcomes<T> {
        T read(Formula formula, List<HostElement> enclosing);

        T failed(PhrasebookException failure, Position position, List<HostElement> enclosing);

        /** Called when the input has no more formulas, and when the stream is closed. */
        default void end() {}
    }

    private FormulaStreams() {}

    /** Returns a stream that throws on a failure, or under {@code keepGoing} has a placeholder for it. */
    static <T> Stream<T> recovering(
            FormulaSource source,
            Position whole,
            Settings settings,
            BiFunction<Formula, List<HostElement>, T> element) {
        return stream(source, whole, settings, new Outcomes<>() {
            @Override
            public T read(Formula formula, List<HostElement> enclosing) {
                return element.apply(formula, enclosing);
            }

            @Override
            public T failed(PhrasebookException failure, Position position, List<HostElement> enclosing) {
                return element.apply(settings.recover(failure), enclosing);
            }
        });
    }

    /** Returns a lazy stream of outcomes. {@code whole} is the position for a failure that has none of its own. */
    static <T> Stream<T> stream(FormulaSource source, Position whole, Settings settings, Outcomes<T> outcomes) {
        Runnable close = () -> {
            source.close();
            outcomes.end();
        };
        Spliterator<T> formulas =
                new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL) {
                    private boolean ended;

                    @Override
                    public boolean tryAdvance(Consumer<? super T> action) {
                        FormulaSource.Found found;
                        try {
                            found = ended ? null : source.next();
                        } catch (Fault fault) {
                            ended = true;
                            source.close();
                            PhrasebookException failure = fault.in(whole, settings.remedies());
                            action.accept(outcomes.failed(failure, failure.position(), List.of()));
                            return true;
                        }
                        if (found == null) {
                            ended = true;
                            close.run();
                            return false;
                        }
                        action.accept(outcomeOf(found, settings, outcomes));
                        return true;
                    }
                };
        return StreamSupport.stream(formulas, false).onClose(close);
    }

    private static <T> T outcomeOf(FormulaSource.Found found, Settings settings, Outcomes<T> outcomes) {
        try {
            return outcomes.read(formulaOf(found, TermIds.NONE, settings), found.enclosing());
        } catch (Fault fault) {
            return outcomes.failed(
                    fault.in(found.position(), settings.remedies()), found.position(), found.enclosing());
        }
    }

    /** Converts and transforms one formula. A failure is thrown, or under {@code keepGoing} gives a placeholder. */
    static Formula convert(FormulaSource.Found found, TermIds ids, Settings settings) {
        try {
            return formulaOf(found, ids, settings);
        } catch (Fault fault) {
            return settings.recover(fault.in(found.position(), settings.remedies()));
        }
    }

    private static Formula formulaOf(FormulaSource.Found found, TermIds ids, Settings settings) {
        Expr<?> expr = rewritten(found.conversion().get(), settings).formula();
        return new Formula(
                settings.stripAnnotations() ? ids.rewrite(expr, FormulaStreams::stripAnnotations) : expr,
                found.position());
    }

    /** Expands the chosen symbols, applies the rules and takes the derivatives, in that order. */
    static RuleSet.Result rewritten(Expr<?> read, Settings settings) {
        RuleSet.Result expanded =
                settings.expandedSymbols().writtenOutIn(CompoundObjects.formula(read, settings.limits()));
        RuleSet.Result ruled = settings.appliedRules().to(expanded.formula());
        Expr<?> formula = ruled.formula();
        for (String variable : settings.derivatives()) {
            formula = Derivatives.of(formula, variable, settings);
        }
        return new RuleSet.Result(
                formula,
                expanded.replacements()
                        + ruled.replacements()
                        + settings.derivatives().size());
    }

    /** Removes the attributions of one node, except those whose key has the role "semantic-attribution". */
    private static Expr<?> stripAnnotations(Expr<?> node) {
        if (!(node instanceof Attribution<?> attribution)) {
            return node;
        }
        List<Attribution.Pair> semantic = attribution.pairs().stream()
                .filter(pair -> pair.key()
                        .declaration()
                        .map(Declaration::role)
                        .orElse("")
                        .equals("semantic-attribution"))
                .toList();
        return semantic.isEmpty() ? attribution.target() : Exprs.attribute(attribution.target(), semantic);
    }
}
