package dev.phrasebook.math.internal.replace;

import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Substitutes values for free variables, all at once.
 *
 * <p>A derivative cannot be taken by a number. So with t = 3, the t within {@code diff(t^2, t)} is <em>held</em>: it
 * stays a variable, and only the point at which the derivative is taken becomes 3. With t = s, the result is a
 * derivative by s.
 */
public class Substitution extends Replacer {
    /** Supplies the values to substitute. */
    public interface Values {
        /**
         * Returns the value of a variable, or null to leave it unchanged.
         *
         * @param held the variables that are held here, which must not be substituted within the value either
         */
        @Nullable
        Expr<?> of(String name, Set<String> held);

        /**
         * Returns whether a derivative by this variable keeps the variable, and is taken at its value. By default it
         * does if the value is anything but another variable.
         */
        default boolean isHeld(String name) {
            Expr<?> value = of(name, Set.of());
            return value != null && !(value instanceof Bindable);
        }
    }

    private final Values values;

    public Substitution(Expr<?> formula, Values values) {
        super(formula);
        this.values = values;
    }

    @Override
    protected boolean walks(Part part) {
        return switch (part.kind()) {
            case TERM, OPERATOR, SHARED_VARIABLE, POINT -> true;
            case PRIVATE_VARIABLE, ANNOTATION, NAME -> false;
        };
    }

    @Override
    protected Object contextOf(Expr<?> term) {
        return List.of(super.contextOf(term), held());
    }

    @Override
    protected Expr<?> replace(Expr<?> term, Decomposition original, Part place) {
        if (!(term instanceof Bindable variable) || scope().isPrivate(variable.name())) {
            return term;
        }
        Set<String> held = held();
        Expr<?> value = held.contains(variable.name()) ? null : values.of(variable.name(), held);
        if (value == null || value.equals(term)) {
            return term;
        }
        // A derivative is recognised only if its variable and its point are equal, including their annotations. So only
        // the name is changed in both.
        boolean isOfDerivative = place.kind() == Part.Kind.SHARED_VARIABLE || place.kind() == Part.Kind.POINT;
        return isOfDerivative && value instanceof Bindable other
                ? new Renaming(term, Map.of(variable.name(), other.name())).result()
                : value;
    }

    /** Returns the variables of the enclosing derivatives that are held. */
    private Set<String> held() {
        return scope().isEmpty()
                ? Set.of()
                : scope().sharedNames().filter(values::isHeld).collect(Collectors.toSet());
    }
}
