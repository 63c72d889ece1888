package dev.phrasebook.math.internal;

import dev.phrasebook.cd.domain1.Domain1;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.model.AttributedVariable;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The sets that variables range over when a formula names none. */
public final class ImpliedSets {
    private ImpliedSets() {}

    /**
     * Returns a placeholder for a set that the formula does not name. It is a variable with an annotation that
     * distinguishes it from a real variable of that name. See "Rewrite: condition" in appendix F of MathML 4.
     */
    public static Expr<Sort.Set> unspecifiedSet(String name) {
        return Variables.set(name).with(Domain1.UNSPECIFIED, Logic1.TRUE);
    }

    /** Returns whether the expression is a placeholder that {@link #unspecifiedSet} makes. */
    public static boolean isUnspecifiedSet(Expr<?> set) {
        return set instanceof AttributedVariable<?> variable && set.equals(unspecifiedSet(variable.name()));
    }

    /**
     * Returns the set that the variables' declared types imply: Z for an integer, and Z × R for an integer and a real.
     * The result is empty if there are no variables, or if one has no numeric type.
     */
    public static Optional<Expr<? extends Sort.Set>> impliedBy(List<Bindable> variables) {
        List<Expr<? extends Sort.Set>> sets = new ArrayList<>();
        for (Bindable variable : variables) {
            Expr<? extends Sort.Set> set = DeclaredTypes.numberSetOf(variable.asExpr());
            if (set == null) {
                return Optional.empty();
            }
            sets.add(set);
        }
        return sets.isEmpty() ? Optional.empty() : Optional.of(product(sets));
    }

    /** Returns the Cartesian product of the sets, or the set itself if there is only one. */
    public static Expr<? extends Sort.Set> product(List<? extends Expr<? extends Sort.Set>> sets) {
        return sets.size() == 1 ? sets.get(0) : Set1.cartesianProduct(sets);
    }

    /** Returns whether the variables' types imply this very set, so that a writer can leave it out. */
    public static boolean isImpliedBy(Expr<?> set, List<Bindable> variables) {
        return impliedBy(variables).filter(set::equals).isPresent();
    }
}
