package dev.phrasebook.internal.eval;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Position;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.internal.objects.DroppedAttributes;
import dev.phrasebook.model.Expr;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * Warns when the evaluator ignores an attribute, or treats SBML's time and a variable named "time" as the same value.
 * Each warning is given only once.
 */
public final class EvaluationWarnings {
    private final Consumer<Diagnostic> warnings;
    private final DroppedAttributes attributes;
    /** True if the warning about time has been given, or is not wanted. */
    private final AtomicBoolean timeIsSettled;

    /** With {@code timeWasNamed}, the user chose the variable for SBML's time, so there is no warning about it. */
    public EvaluationWarnings(Consumer<Diagnostic> warnings, boolean timeWasNamed) {
        this.warnings = warnings;
        this.attributes = new DroppedAttributes("the evaluator", warnings);
        this.timeIsSettled = new AtomicBoolean(timeWasNamed);
    }

    void warnOfIgnoredAttributes(Expr<?> formula) {
        attributes.warnOfThoseIn(formula, Position.UNKNOWN);
    }

    void warnOfTimeClash(Remedies remedies) {
        if (!timeIsSettled.getAndSet(true)) {
            warnings.accept(new Diagnostic(
                    Position.UNKNOWN,
                    "SBML's time and the variable 'time' are taken to be one; to keep them apart, name another variable for SBML's time with "
                            + remedies.time()));
        }
    }
}
