package dev.phrasebook.eval;

import java.util.List;

/**
 * The Jacobian matrix of a system of equations, compiled to JVM code by {@link Evaluator#compileJacobian}. It has a row
 * for each of the {@link #outputs} and a column for each of the {@link #variables}. Each entry is the partial
 * derivative of that output with respect to that variable.
 *
 * <p>In a large system most entries are always 0. Use {@link #nonzeros} and {@link #applySparse} to skip those.
 */
public interface CompiledJacobian extends CompiledSystem {
    /** A position in the matrix. Rows and columns are counted from 0. */
    record Entry(int row, int column) {}

    /**
     * Computes the whole matrix, including its zeros.
     *
     * @param in one value for each of the {@link #inputs}, in order
     * @param matrix receives the entries row by row, so that an entry is at {@code row * variables().size() + column}
     * @throws IllegalArgumentException if an array has the wrong length
     * @throws dev.phrasebook.LimitException if a sum or a product has more terms than
     *     {@link dev.phrasebook.Limit#STEPS} allows
     */
    @Override
    void apply(double[] in, double[] matrix);

    /**
     * Computes only the entries that can be nonzero.
     *
     * @param in one value for each of the {@link #inputs}, in order
     * @param values receives one value for each of the {@link #nonzeros}, in order
     * @throws IllegalArgumentException if an array has the wrong length
     * @throws dev.phrasebook.LimitException if a sum or a product has more terms than
     *     {@link dev.phrasebook.Limit#STEPS} allows
     */
    void applySparse(double[] in, double[] values);

    /** The entries that can be nonzero, row by row and from left to right. Every other entry is 0 for all inputs. */
    List<Entry> nonzeros();

    /** The names of the inputs that the derivatives are taken with respect to, in the order of the columns. */
    List<String> variables();
}
