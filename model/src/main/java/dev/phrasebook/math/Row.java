package dev.phrasebook.math;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.List;

/** A row for {@code Maths.matrix}. It is no expression, so it can stand nowhere else. */
public final class Row {
    final List<Expr<? extends Sort.Arithmetic>> entries;

    Row(List<? extends Expr<? extends Sort.Arithmetic>> entries) {
        this.entries = List.copyOf(entries);
    }
}
