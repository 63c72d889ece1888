package dev.phrasebook.internal.engine;

import dev.phrasebook.Formula;
import dev.phrasebook.HostElement;
import dev.phrasebook.Position;
import dev.phrasebook.internal.core.CompoundObjects;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.core.TermIds;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Does for every source what follows the parsing: limits, stripping, and keeping going. */
final class FormulaStreams {
    private FormulaStreams() {}

    static Stream<Formula> stream(FormulaSource source, Position whole, Settings settings) {
        return stream(source, whole, settings, (formula, enclosing) -> formula);
    }

    /** The function makes a result of each formula and the elements around it. */
    static <T> Stream<T> stream(
            FormulaSource source, Position whole, Settings settings, BiFunction<Formula, List<HostElement>, T> result) {
        Spliterator<T> formulas =
                new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL) {
                    private boolean ended;

                    @Override
                    public boolean tryAdvance(Consumer<? super T> action) {
                        FormulaSource.Found found;
                        try {
                            found = ended ? null : source.next();
                        } catch (Fault fault) {
                            end();
                            action.accept(result.apply(settings.recover(fault.in(whole)), List.of()));
                            return true;
                        }
                        if (found == null) {
                            end();
                            return false;
                        }
                        action.accept(result.apply(convert(found, TermIds.NONE, settings), found.enclosing()));
                        return true;
                    }

                    private void end() {
                        ended = true;
                        source.close();
                    }
                };
        return StreamSupport.stream(formulas, false).onClose(source::close);
    }

    static Formula convert(FormulaSource.Found found, TermIds ids, Settings settings) {
        try {
            Expr<?> expr = CompoundObjects.formula(found.conversion().get(), settings.limits());
            return new Formula(
                    settings.stripAnnotations() ? ids.rewrite(expr, FormulaStreams::stripAnnotations) : expr,
                    found.position());
        } catch (Fault fault) {
            return settings.recover(fault.in(found.position()));
        }
    }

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
