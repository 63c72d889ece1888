package dev.phrasebook.math;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.List;

/**
 * A row of a matrix, made by {@code Maths.row} for {@code Maths.matrix}. It is not an expression, so the compiler
 * rejects it anywhere else.
 *
 * <pre>{@code
 * var identity = matrix(row(1, 0), row(0, 1));
 * }</pre>
 */
public final class Row {
    final List<Expr<? extends Sort.Arithmetic>> entries;

    Row(List<? extends Expr<? extends Sort.Arithmetic>> entries) {
        this.entries = List.copyOf(entries);
    }
}
