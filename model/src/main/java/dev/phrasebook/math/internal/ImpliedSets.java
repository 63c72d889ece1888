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
     * A variable that stands for a set which nobody named, with the mark that tells it from a set of that name. See
     * "Rewrite: condition" in appendix F of MathML 4.
     */
    public static Expr<Sort.Set> unspecifiedSet(String name) {
        return Variables.set(name).with(Domain1.UNSPECIFIED, Logic1.TRUE);
    }

    /** Whether the object is such a variable. */
    public static boolean isUnspecifiedSet(Expr<?> set) {
        return set instanceof AttributedVariable<?> variable && set.equals(unspecifiedSet(variable.name()));
    }

    /**
     * The set that the variables' types imply, if each has such a type: Z for an integer, Z × R with a real beside it.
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

    /** The set in which variables lie together, when each lies in one of these. */
    public static Expr<? extends Sort.Set> product(List<? extends Expr<? extends Sort.Set>> sets) {
        return sets.size() == 1 ? sets.get(0) : Set1.cartesianProduct(sets);
    }

    /** Whether the variables' types imply the set, so that it need not be said. */
    public static boolean isImpliedBy(Expr<?> set, List<Bindable> variables) {
        return impliedBy(variables).filter(set::equals).isPresent();
    }
}
