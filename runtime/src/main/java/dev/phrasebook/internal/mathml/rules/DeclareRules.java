package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.mathmltypes.Mathmltypes;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.internal.mathml.syntax.Declare;
import dev.phrasebook.internal.mathml.syntax.Tag;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.objects.CompoundObjects;
import dev.phrasebook.math.Derivative;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Applies MathML 2's declarations: {@code <declare type="T">x v</declare>} gives every x the type T, and substitutes v
 * for every free x. The type follows the row for declare in the table of Carlisle et al. That table ignores the value,
 * but we substitute it so that it is not lost.
 */
final class DeclareRules {
    private static final Set<String> CONSUMED = Set.of("type", "scope");

    private final FormulaScope scope;
    private final Map<Expr<?>, List<Attribution.Pair>> properties = new HashMap<>();
    private final Map<String, Expr<?>> values = new HashMap<>();

    private final Map<String, Set<String>> variablesOfValues = new HashMap<>();

    DeclareRules(FormulaScope scope) {
        this.scope = scope;
    }

    boolean isEmpty() {
        return properties.isEmpty();
    }

    /** Returns the pairs, such as a type, that were declared for a variable or symbol. */
    List<Attribution.Pair> of(Expr<?> token) {
        return properties.getOrDefault(token, List.of());
    }

    void add(Declare node) {
        Expr<?> subject = scope.operand(node.subject());
        List<Attribution.Pair> pairs = properties(node.tag());
        if (pairs.isEmpty() && subject instanceof Attribution<?> typed) {
            typed.find(Mathmltypes.TYPE).ifPresent(type -> pairs.add(new Attribution.Pair(Mathmltypes.TYPE, type)));
        }
        properties.put(Attribution.strip(subject), pairs);
        ContentNode value = node.value();
        if (value != null) {
            if (!(subject instanceof Bindable variable)) {
                throw node.tag().fault("<declare> can give a value only to a <ci>");
            }
            Expr<?> expanded = scope.limits().check(expand(scope.operand(value)));
            values.put(variable.name(), expanded);
            variablesOfValues.put(
                    variable.name(),
                    Derivative.matchFunction(expanded)
                            .map(Derivative::toExpr)
                            .orElse(expanded)
                            .freeVariables());
        }
    }

    /**
     * Warns if a declared name is used where a variable of its value is bound. Substitution avoids capture, so under
     * d/dx a name that was declared as x² is a constant.
     */
    void doubtIfOutOfScope(Tag use, String name) {
        for (String variable : scope.binds(name) ? Set.<String>of() : variablesOfValues.getOrDefault(name, Set.of())) {
            if (scope.binds(variable)) {
                scope.doubt(
                        use,
                        "the declared value of " + Fault.quote(name) + " does not depend on the "
                                + Fault.quote(variable)
                                + " that is bound here; write the value out, or declare a <lambda> and apply it");
            }
        }
    }

    /** Substitutes the declared values for their names. */
    Expr<?> expand(Expr<?> formula) {
        return values.isEmpty() ? formula : scope.limits().check(formula).substitute(values);
    }

    /** Converts a declaration that no formula follows: to its typed name, or to the equation name = value. */
    Expr<?> asFormula(Declare node) {
        Expr<?> subject = CompoundObjects.attributed(scope.operand(node.subject()), properties(node.tag()));
        ContentNode value = node.value();
        return value == null ? subject : Relation1.eq(subject, scope.operand(value));
    }

    private static List<Attribution.Pair> properties(Tag tag) {
        List<Attribution.Pair> pairs = new ArrayList<>();
        String type = tag.token("type");
        if (!type.isEmpty()) {
            pairs.add(TypeNames.pair(type.equals("fn") ? "function" : type));
        }
        pairs.addAll(AttributeRules.toPairs(tag.attributes(), CONSUMED));
        return pairs;
    }
}
