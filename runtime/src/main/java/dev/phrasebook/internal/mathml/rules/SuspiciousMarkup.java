package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.SbmlSymbols;
import dev.phrasebook.internal.mathml.syntax.Family;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.LimitAt;
import dev.phrasebook.math.NumberForm;
import dev.phrasebook.math.internal.BoundVariables;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.OwnVariables;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Markup;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Detects markup that converts, but probably not to what its author meant. Each warning says what to write instead. */
final class SuspiciousMarkup {
    private SuspiciousMarkup() {}

    /** Returns the warning for an application, or null. The operator is null if the head is not an operator element. */
    static @Nullable String of(@Nullable Operator operator, Arguments arguments, Expr<?> result) {
        Family family = operator == null ? Family.PLAIN : operator.family();
        if (!arguments.isScoped()) {
            return arguments.operands().size() == 2 && arguments.settings().isEmpty() ? ofTwoOperands(family) : null;
        }
        if (!arguments.binds() && !arguments.conditions().isEmpty()) {
            return "this <condition> has no <bvar>, so it restricts no variable; add one, or make the condition an operand";
        }
        return family == Family.LIMIT
                ? ofLimit(arguments, result)
                : family == Family.QUANTIFIER ? ofQuantifier(arguments) : null;
    }

    /**
     * Returns a warning if an identifier such as a<sub>j</sub> shows a bound variable j, or null. The identifier is a
     * single name, so it does not depend on j.
     */
    static @Nullable String ofIdentifier(Foreign presentation, Surroundings surroundings) {
        List<Markup> steps = presentation.content();
        boolean afterBase = false;
        for (int i = 1; i < steps.size(); i++) {
            if (steps.get(i) instanceof Markup.Text token && !token.text().isEmpty()) {
                if (afterBase
                        && steps.get(i - 1) instanceof Markup.Start tag
                        && tag.name().equals("mi")
                        && surroundings.binds(token.text())) {
                    return "this identifier shows the bound variable " + Fault.quote(token.text())
                            + ", but is one name and does not depend on it; write it with <selector>";
                }
                afterBase = true;
            }
        }
        return null;
    }

    /**
     * Returns whether the object is known to be a number, a truth value or a set. A variable or the result of a call
     * may be anything, so for those the answer is false.
     */
    static boolean isNoFunction(Expr<?> head) {
        Expr<?> bare = Matching.THROUGH_ATTRIBUTIONS.open(head);
        Symbol<?> symbol = LeadingSymbol.of(bare);
        Signature signature = symbol == null
                ? null
                : symbol.declaration().map(Declaration::signature).orElse(null);
        if (signature != null && LeadingSymbol.fits(bare, signature)) {
            return signature.result() != Signature.SortName.FUNCTION
                    && signature.result() != Signature.SortName.UNKNOWN;
        }
        return NumberForm.of(bare).isPresent()
                || bare.equals(SbmlSymbols.TIME)
                || bare.equals(SbmlSymbols.AVOGADRO)
                || OwnVariables.functionIn(bare).isPresent();
    }

    private static @Nullable String ofTwoOperands(Family family) {
        return switch (family) {
            case ROOT -> "<root> takes one operand, so the second is read as its degree; write that in <degree>";
            case LOG -> "<log> takes one operand, so the first is read as its base; write that in <logbase>";
            default -> null;
        };
    }

    private static @Nullable String ofLimit(Arguments arguments, Expr<?> result) {
        LimitAt limit = arguments.operands().size() == 1 ? LimitAt.match(result).orElse(null) : null;
        if (limit == null) {
            return "no symbol expresses a limit with these qualifiers, so they are read as a domain; give one <bvar>, and a <lowlimit> or one <tendsto>";
        }
        if (limit.direction() instanceof Bindable side) {
            return "no symbol expresses a limit from the side " + Fault.quote(side.name())
                    + "; use above, below or all";
        }
        return !arguments.conditions().isEmpty() && BoundVariables.mentions(limit.point(), arguments.variables())
                ? "the point of this limit uses its bound variable, which is read as free there; rename one of them"
                : null;
    }

    /**
     * Returns a warning if a quantifier's domain uses its own variable, or null. Unlike the other rules, "Rewrite:
     * quantifier" moves the domain into the scope of the variables.
     */
    private static @Nullable String ofQuantifier(Arguments arguments) {
        return DomainRules.givenSet(arguments, Bounds.Kind.UNSPECIFIED)
                        .filter(set -> BoundVariables.mentions(set, arguments.variables()))
                        .isPresent()
                ? "the domain of this quantifier uses its variable, which is read as bound there; rename one of them, or write a <condition>"
                : null;
    }
}
