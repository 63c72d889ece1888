package dev.phrasebook;

import dev.phrasebook.internal.core.ValueStyle;
import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;

/**
 * The outcome of reading one formula: either the formula or a failure, with its position and its warnings.
 *
 * <pre>{@code
 * try (Stream<FormulaResult> results = phrasebook.results(file)) {
 *     results.forEach(result -> System.out.println(result.position() + ": "
 *             + result.failure().map(PhrasebookException::reason).orElse("ok")));
 * }
 * }</pre>
 *
 * @see Phrasebook#results(java.nio.file.Path)
 */
@Value.Immutable
@ValueStyle
@SuppressWarnings("exports") // The annotations serve only this build.
public abstract class FormulaResult {
    /**
     * Builds a result, for example in a test. Its {@code build} method throws {@link IllegalStateException} unless it
     * was given a position, and either a formula or a failure.
     */
    public static final class Builder extends ImmutableFormulaResult.Builder {
        Builder() {}
    }

    FormulaResult() {}

    public static Builder builder() {
        return new Builder();
    }

    /** The formula, or empty if it could not be read. */
    public abstract Optional<Expr<?>> expr();

    /**
     * Why the formula could not be read, or empty if it was read. If the document is too damaged to read further, this
     * one failure stands for all the rest of it.
     */
    public abstract Optional<PhrasebookException> failure();

    /** Where the formula starts, or where reading had to stop. */
    public abstract Position position();

    /**
     * The elements around the formula, outermost first. The list is empty if the input is not XML or HTML, or if
     * {@link Phrasebook.Builder#enclosingElements} is off.
     */
    public abstract List<HostElement> enclosing();

    /**
     * The warnings about the formula's file that arose since the previous formula. At most 1,000 are kept here; earlier
     * ones go to {@link Phrasebook.Builder#onWarning}.
     */
    public abstract List<Diagnostic> warnings();

    /**
     * Roughly how many bytes of memory this result holds, for a program that must bound a queue of results.
     * {@code equals} ignores it.
     */
    @Value.Default
    @Value.Auxiliary
    public long footprint() {
        return 0;
    }

    /** The path to the formula in its document, as described at {@link PlacedFormula#label()}. */
    public final String label() {
        return PlacedFormula.labelOf(enclosing());
    }

    /**
     * Returns the formula with its position.
     *
     * @throws PhrasebookException the {@linkplain #failure() failure}, if the formula could not be read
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
