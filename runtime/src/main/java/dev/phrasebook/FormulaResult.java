package dev.phrasebook;

import dev.phrasebook.internal.core.ValueStyle;
import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;

/**
 * What came of reading one formula: the formula or its failure, with its place and its warnings.
 *
 * <pre>
 * try (Stream&lt;FormulaResult&gt; results = phrasebook.results(file)) {
 *     results.forEach(result -&gt; System.out.println(result.label() + ": " + result.expr()));
 * }
 * </pre>
 */
@Value.Immutable
@ValueStyle
@SuppressWarnings("exports") // The annotations serve only this build.
public abstract class FormulaResult {
    /** Makes a result, such as one for a test. It needs a position, and either a formula or a failure. */
    public static final class Builder extends ImmutableFormulaResult.Builder {
        Builder() {}
    }

    FormulaResult() {}

    public static Builder builder() {
        return new Builder();
    }

    /** The formula, unless it failed. */
    public abstract Optional<Expr<?>> expr();

    /** Why there is no formula. If the document cannot be read on, this stands for all the rest of it. */
    public abstract Optional<PhrasebookException> failure();

    /** Where the formula starts, or where the document broke off. */
    public abstract Position position();

    /** The elements around the formula, outermost first. There are none in a format that is not markup. */
    public abstract List<HostElement> enclosing();

    /** What was said of the formula's file since the formula before it. */
    public abstract List<Diagnostic> warnings();

    /** Roughly how many bytes of memory the result holds, for a program that queues results. It does not count for equality. */
    @Value.Default
    @Value.Auxiliary
    public long footprint() {
        return 0;
    }

    /** Where the formula belongs in its document, as {@link PlacedFormula#label()} gives it. */
    public final String label() {
        return PlacedFormula.labelOf(enclosing());
    }

    /**
     * The formula with its position.
     *
     * @throws PhrasebookException if that is what came of it
     */
    public final Formula orElseThrow() {
        return new Formula(expr().orElseThrow(() -> failure().orElseThrow()), position());
    }

    @Value.Check
    void requireOneOutcome() {
        if (expr().isPresent() == failure().isPresent()) {
            throw new IllegalStateException("a result has either a formula or a failure");
        }
    }
}
