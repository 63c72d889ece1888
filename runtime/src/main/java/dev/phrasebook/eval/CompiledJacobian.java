package dev.phrasebook.eval;

import java.util.List;

/**
 * The derivatives of a system's outputs by some of its inputs, made by {@link Evaluator#compileJacobian}. The matrix has a row for each
 * of the {@link #outputs} and a column for each of the {@link #variables}.
 */
public interface CompiledJacobian extends CompiledSystem {
    /** A place in the matrix, counted from 0. */
    record Entry(int row, int column) {}

    /**
     * Writes the whole matrix row by row, zeros too. So an entry is at {@code row * variables().size() + column}.
     *
     * @throws IllegalArgumentException if an array has the wrong length
     */
    @Override
    void apply(double[] in, double[] matrix);

    /**
     * Writes only the entries of {@link #nonzeros}, in that order.
     *
     * @throws IllegalArgumentException if an array has the wrong length
     */
    void applySparse(double[] in, double[] values);

    /** The entries that can be nonzero, row by row and from left to right. Every other entry is 0 for all inputs. */
    List<Entry> nonzeros();

    /** The names of the inputs that the outputs are differentiated by, in the order of the columns. */
    List<String> variables();
}
