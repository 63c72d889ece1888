package dev.phrasebook;

import dev.phrasebook.internal.engine.FormulaOutput;
import dev.phrasebook.model.Expr;

/**
 * Writes formulas one after another to a stream, as one output. It is not thread-safe. Closing it ends
 * the output and flushes the stream, which stays open.
 */
public final class FormulaWriter implements AutoCloseable {
    private final FormulaOutput output;

    FormulaWriter(FormulaOutput output) {
        this.output = output;
    }

    public void write(Expr<?> expr) {
        output.write(new Formula(expr, Position.UNKNOWN));
    }

    /** The position goes into messages, and onto the page of {@link Format#HTML}. */
    public void write(Formula formula) {
        output.write(formula);
    }

    /**
     * Writes a formula with its label. {@link Format#HTML} groups formulas by it. In a format of one line a formula, the label and
     * a tab come first.
     *
     * @throws IllegalStateException for binary, Java, and indented XML or JSON, which have no place for a label
     */
    public void writeLabelled(PlacedFormula formula) {
        output.write(formula.formula(), formula.label());
    }

    /** Writes the formula of a result. A failure is thrown, or under {@code keepGoing} is reported and leaves a placeholder. */
    public void writeResult(FormulaResult result) {
        output.write(output.formulaOf(result));
    }

    /** As {@link #writeResult}, with the label that {@link #writeLabelled} writes. */
    public void writeLabelledResult(FormulaResult result) {
        output.write(output.formulaOf(result), result.label());
    }

    /** Passes on what has been written so far. */
    public void flush() {
        output.flush();
    }

    @Override
    public void close() {
        output.end();
    }
}
