package dev.phrasebook.math;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.List;

/** A row for {@code Maths.matrix}. It is no expression, so it can stand nowhere else. */
public record Row(List<Expr<? extends Sort.Arithmetic>> entries) {
    public Row {
        entries = List.copyOf(entries);
    }
}
