package dev.phrasebook.math.internal;

import dev.phrasebook.cd.mathmlkeys.Mathmlkeys;
import dev.phrasebook.model.AttributedVariable;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Markup;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Builds and recognises the arrow of x → a. The arrow has no symbol, so it is a variable that is annotated with
 * MathML's {@code <tendsto/>} element.
 */
public final class TendsTo {
    private static final String ARROW = "tendsto";
    /** Finds white space other than single spaces between words. */
    private static final Pattern UNTIDY = Pattern.compile("^ | \\z|  |[\\t\\r\\n]");

    private TendsTo() {}

    /** Builds the arrow, without its operands. The side, such as "above", is empty if none is stated. */
    public static Expr<?> arrow(String side) {
        Markup element = new Markup.Start(
                "http://www.w3.org/1998/Math/MathML",
                ARROW,
                side.isEmpty() ? List.of() : List.of(new Markup.Attribute("", "", "type", side)));
        return Variables.any(ARROW)
                .with(
                        Mathmlkeys.ALTERNATE_REPRESENTATION,
                        Foreign.of("MathML-Content", List.of(element, new Markup.End())));
    }

    /**
     * Returns the side, if the expression is exactly what {@link #arrow} builds, and the side has no white space other
     * than single spaces between words.
     */
    public static Optional<String> sideOf(Expr<?> expr) {
        if (expr instanceof AttributedVariable<?> variable
                && variable.name().equals(ARROW)
                && variable.pairs().get(0).value() instanceof Foreign markup
                && markup.hasElements()
                && markup.content().get(0) instanceof Markup.Start element) {
            String side = element.attributes().isEmpty()
                    ? ""
                    : element.attributes().get(0).value();
            boolean tidy = !UNTIDY.matcher(side).find();
            return tidy && arrow(side).equals(expr) ? Optional.of(side) : Optional.empty();
        }
        return Optional.empty();
    }

    /**
     * Returns the variable to bind in a limit, if the subject of x → a is the only bound variable. That variable occurs
     * twice, as the subject and in the list, so the occurrence with attributions is chosen. The result is empty if both
     * have attributions and those differ.
     */
    public static Optional<Bindable> subjectAs(Expr<?> subject, List<Bindable> variables) {
        if (variables.size() != 1
                || !(subject instanceof Bindable moving)
                || !moving.name().equals(variables.get(0).name())) {
            return Optional.empty();
        }
        Bindable bound = variables.get(0);
        if (moving instanceof Variable<?> || moving.equals(bound)) {
            return Optional.of(bound);
        }
        return bound instanceof Variable<?> ? Optional.of(moving) : Optional.empty();
    }
}
