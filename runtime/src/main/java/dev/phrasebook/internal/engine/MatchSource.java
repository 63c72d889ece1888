package dev.phrasebook.internal.engine;

import dev.phrasebook.Position;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.core.SourceMap;
import dev.phrasebook.internal.core.SourceRecorder;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.message.LimitFaults;
import dev.phrasebook.internal.objects.CompoundObjects;
import dev.phrasebook.math.internal.replace.StepBudget;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.rewrite.Match;
import dev.phrasebook.rewrite.Pattern;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Implements the option {@code find}: it yields each match of a pattern in another source's formulas as a formula of
 * its own. A formula that cannot be read or searched is passed on as a failure.
 */
final class MatchSource implements FormulaSource {
    private final FormulaSource formulas;
    private final Pattern<?> pattern;
    private final SourceRecorder positions;
    private final Limits limits;
    /** The matches in the current formula that have not been returned yet. */
    private final Deque<Found> waiting = new ArrayDeque<>();

    /** The given source must record its positions in the given recorder. */
    MatchSource(FormulaSource formulas, Pattern<?> pattern, SourceRecorder positions, Limits limits) {
        this.formulas = formulas;
        this.pattern = pattern;
        this.positions = positions;
        this.limits = limits;
    }

    @Override
    public @Nullable Found next() {
        while (waiting.isEmpty()) {
            Found formula = formulas.next();
            if (formula == null) {
                return null;
            }
            try {
                search(formula);
            } catch (Fault fault) {
                return failure(formula, fault);
            } catch (StepBudget.Exhausted e) {
                return failure(formula, LimitFaults.outOfSteps(e));
            }
        }
        return waiting.pop();
    }

    private void search(Found formula) {
        Expr<?> expr = CompoundObjects.formula(formula.conversion().get(), limits);
        SourceMap source = positions.take();
        // All occurrences of a constant such as pi are one object, so its positions are assigned to its matches in
        // order.
        Map<Expr<?>, Iterator<Position>> ofConstants = new HashMap<>();
        for (Match match : pattern.findAll(expr, limits.steps())) {
            Optional<Position> own = source.positionOf(match.start());
            if (own.isEmpty() && match.term() instanceof Symbol<?> constant) {
                Iterator<Position> places = ofConstants.computeIfAbsent(constant, first -> placesOf(first, source));
                own = places.hasNext() ? Optional.of(places.next()) : own;
            }
            waiting.add(new Found(own.orElse(formula.position()), match::term, formula.enclosing()));
        }
    }

    private static Iterator<Position> placesOf(Expr<?> constant, SourceMap source) {
        return source.placements().stream()
                .filter(placement -> placement.node().equals(constant))
                .map(SourceMap.Placement::position)
                .distinct()
                .iterator();
    }

    private static Found failure(Found formula, Fault fault) {
        return new Found(
                formula.position(),
                () -> {
                    throw fault;
                },
                formula.enclosing());
    }

    @Override
    public void close() {
        formulas.close();
    }
}
