package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.logic1.And;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.ArrayList;
import java.util.List;

/** Joins conditions by {@code and}, and takes them apart again. */
public final class Conjunctions {
    private Conjunctions() {}

    /** Joins the conditions with {@code and}. A single condition is returned unchanged. */
    public static Expr<? extends Sort.Truth> of(List<Expr<? extends Sort.Truth>> conditions) {
        return conditions.size() == 1 ? conditions.get(0) : Logic1.and(conditions);
    }

    /** Flattens nested {@code and}s into a mutable list of conjuncts. */
    public static List<Expr<? extends Sort.Truth>> opened(List<Expr<? extends Sort.Truth>> conditions) {
        List<Expr<? extends Sort.Truth>> conjuncts = new ArrayList<>();
        conditions.forEach(condition -> collect(condition, conjuncts));
        return conjuncts;
    }

    private static void collect(Expr<? extends Sort.Truth> condition, List<Expr<? extends Sort.Truth>> conjuncts) {
        if (condition instanceof And all && !all.operands().isEmpty()) {
            all.operands().forEach(operand -> collect(operand, conjuncts));
        } else {
            conjuncts.add(condition);
        }
    }
}
