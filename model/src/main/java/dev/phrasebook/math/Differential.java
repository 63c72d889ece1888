package dev.phrasebook.math;

import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Sort;
import java.util.Optional;

/** A variable that is differentiated by, and how often if that is stated: the dx² under the line. */
public record Differential(Bindable variable, Optional<Expr<? extends Sort.Arithmetic>> degree) {
    /** How often, stated or not. */
    public Expr<? extends Sort.Arithmetic> degreeOrOne() {
        return degree.orElse(Literals.integer(1));
    }

    /** The same, with a degree of one left unsaid. */
    public Differential shortened() {
        return degreeOrOne().equals(Literals.integer(1)) ? new Differential(variable, Optional.empty()) : this;
    }
}
