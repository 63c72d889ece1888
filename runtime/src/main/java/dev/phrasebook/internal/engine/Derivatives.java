package dev.phrasebook.internal.engine;

import dev.phrasebook.Position;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.message.LimitFaults;
import dev.phrasebook.math.internal.derivative.Differentiation;
import dev.phrasebook.math.internal.replace.SymbolDefinitions;
import dev.phrasebook.model.Expr;

/** Differentiates with a phrasebook's dictionaries, and within its limits. */
public final class Derivatives {
    private Derivatives() {}

    /** Differentiates a formula that the caller passed in. It has no position, so neither does a failure. */
    public static Expr<?> ofGiven(Expr<?> formula, String variable, Settings settings) {
        try {
            return of(settings.limits().check(formula), variable, settings);
        } catch (Fault fault) {
            throw fault.in(Position.UNKNOWN, settings.remedies());
        }
    }

    /** Differentiates a formula. A failure is a {@link Fault}, to which the caller adds the position. */
    static Expr<?> of(Expr<?> formula, String variable, Settings settings) {
        Limits limits = settings.limits();
        SymbolDefinitions definitions = new SymbolDefinitions(settings.dictionaries());
        try {
            return limits.check(Differentiation.of(formula, variable, definitions, limits.nodes(), limits.depth()));
        } catch (Differentiation.TooLarge e) {
            throw LimitFaults.tooLargeWithCalls(limits.nodes());
        } catch (Differentiation.TooDeep e) {
            throw LimitFaults.tooDeepWithCalls(limits.depth());
        } catch (IllegalArgumentException e) {
            throw new Fault(String.valueOf(e.getMessage()));
        }
    }
}
