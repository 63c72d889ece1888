package dev.phrasebook;

import dev.phrasebook.internal.engine.FormulaOutput;
import dev.phrasebook.model.Expr;

/**
 * Writes any number of formulas to one stream. Get one from {@link Phrasebook#writer}. It is not thread-safe. Output is
 * buffered, and some formats need an ending, so always close the writer. Closing it does not close the stream.
 *
 * <pre>{@code
 * try (FormulaWriter writer = phrasebook.writer(System.out, Format.LATEX)) {
 *     writer.write(phrasebook.parse("x^2"));
 *     writer.write(phrasebook.parse("1 / x"));
 * }
 * }</pre>
 *
 * <p>Every method that writes a formula throws {@link PhrasebookException} if the format cannot represent the formula,
 * if the formula exceeds a {@link Limit}, or if the stream fails. Under {@link Phrasebook.Builder#keepGoing}, a formula
 * that fails is reported and replaced by a placeholder instead. Writing to a closed writer throws
 * {@link IllegalStateException}.
 */
public final class FormulaWriter implements AutoCloseable {
    private final FormulaOutput output;

    FormulaWriter(FormulaOutput output) {
        this.output = output;
    }

    /** Writes a formula that has no position. */
    public void write(Expr<?> expr) {
        output.write(new Formula(expr, Position.UNKNOWN));
    }

    /** Writes a formula. Its position appears in messages, and on the page that {@link Format#HTML} writes. */
    public void write(Formula formula) {
        output.write(formula);
    }

    /**
     * Writes a formula with its {@linkplain PlacedFormula#label() label}. {@link Format#HTML} groups formulas by their
     * labels. A format with one formula per line starts the line with the label and a tab.
     *
     * @throws IllegalStateException for binary, Java, and indented XML or JSON, which have no place for a label
     */
    public void writeLabelled(PlacedFormula formula) {
        output.write(formula.formula(), formula.label());
    }

    /**
     * Writes the formula of a result. If the result is a failure, this throws it; under
     * {@link Phrasebook.Builder#keepGoing} it reports the failure and writes a placeholder.
     */
    public void writeResult(FormulaResult result) {
        output.write(output.formulaOf(result));
    }

    /** Writes a result as {@link #writeResult} does, with its label as {@link #writeLabelled} does. */
    public void writeLabelledResult(FormulaResult result) {
        output.write(output.formulaOf(result), result.label());
    }

    /** Sends the buffered output to the stream, and flushes the stream. */
    public void flush() {
        output.flush();
    }

    /** Ends the output and flushes the stream, which stays open. Closing a second time does nothing. */
    @Override
    public void close() {
        output.end();
    }
}
