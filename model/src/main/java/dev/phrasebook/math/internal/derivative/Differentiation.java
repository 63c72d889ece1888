package dev.phrasebook.math.internal.derivative;

import dev.phrasebook.math.Construct;
import dev.phrasebook.math.Derivative;
import dev.phrasebook.math.Differential;
import dev.phrasebook.math.OrdinaryDerivative;
import dev.phrasebook.math.internal.replace.SymbolDefinitions;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import dev.phrasebook.model.internal.FreeNames;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Differentiates the terms of one formula by one variable. {@link DerivativeRules} has the rules; equal terms share one result. */
public final class Differentiation {
    /** The calls that were written out have more nodes than the limit. */
    @SuppressWarnings("serial")
    public static final class TooLarge extends IllegalArgumentException {
        TooLarge(long limit) {
            super("the formula, with its calls written out, goes past the limit of " + limit + " nodes");
        }
    }

    /** Calls add more levels than the limit. */
    @SuppressWarnings("serial")
    public static final class TooDeep extends IllegalArgumentException {
        TooDeep() {
            super("calls nest past the depth limit; a function that is passed to itself never ends");
        }
    }

    /** The evaluator takes SBML's symbol for time to be the variable of this name. */
    private static final String TIME = "time";

    private static final Expr<?> SBML_TIME = sbml(TIME);

    /** A term with one of these symbols depends on the time, even if it has no variable named time. */
    private static final Set<Expr<?>> OF_TIME = Set.of(SBML_TIME, sbml("delay"), sbml("rateOf"));

    private final String variable;
    private final CallInliner inliner;

    /** The indices of the sums and products around the terms, each with whether it is known to be positive. */
    private final Map<String, Boolean> indices;

    private final DerivativeRules rules = new DerivativeRules(this);
    private final FreeNames usesOfVariable;
    private final Map<Expr<?>, Expr<?>> derivatives = new HashMap<>();

    private Differentiation(String variable, CallInliner inliner, Map<String, Boolean> indices) {
        this.variable = variable;
        this.inliner = inliner;
        this.indices = indices;
        this.usesOfVariable = new FreeNames(variable::equals);
    }

    /**
     * The derivative of a formula.
     *
     * @param mostNodes for the lambdas and definitions that are written out
     * @param mostLevels for what those add to the formula's depth
     * @throws IllegalArgumentException if the formula is no number, if a call has the wrong number of arguments, or as
     *     {@link TooLarge} or {@link TooDeep}
     */
    public static Expr<?> of(
            Expr<?> formula, String variable, SymbolDefinitions definitions, long mostNodes, int mostLevels) {
        Differentiable.require(formula);
        CallInliner inliner = new CallInliner(definitions, mostNodes, (long) formula.depth() + mostLevels);
        return Differentiable.asNumber(
                inliner.withStackFor(formula, () -> new Differentiation(variable, inliner, Map.of()).ofTerm(formula)));
    }

    /**
     * For a compiled Jacobian: the slope of one built-in operation, such as {@code a^b}, by one of its operands. Each operand is a
     * number or a variable. Any variable may be 0, so the slope has a case for an exponent of 0. It is empty if no derivative is known.
     */
    public static Optional<Expr<?>> slope(Expr<?> operation, String operand) {
        Map<String, Boolean> isPositive = new HashMap<>();
        operation.freeVariables().forEach(name -> isPositive.put(name, false));
        CallInliner inliner = new CallInliner(SymbolDefinitions.GENERATED, Long.MAX_VALUE, Integer.MAX_VALUE);
        return Optional.<Expr<?>>of(new Differentiation(operand, inliner, isPositive).ofTerm(operation))
                .filter(derivative -> !isUnevaluated(derivative));
    }

    /** Whether a result is a {@code diff(...)} that could not be worked out. */
    static boolean isUnevaluated(Expr<?> derivative) {
        return Construct.of(derivative) instanceof Derivative;
    }

    String variable() {
        return variable;
    }

    Expr<?> ofTerm(Expr<?> term) {
        // A derivative by the time cannot take this shortcut: SBML's time may be hidden in a symbol's definition.
        if (!variable.equals(TIME) && !varies(term)) {
            return Tidy.ZERO;
        }
        Expr<?> derivative = derivatives.get(term);
        if (derivative == null) {
            derivative = inliner.oneLevelDown(() -> rules.translate(term));
            derivatives.put(term, derivative);
        }
        return derivative;
    }

    /** Differentiates a term that has no rule through its lambda or its definition. */
    Expr<?> byWritingOut(Expr<?> term) {
        Expr<?> body = inliner.writtenOut(term);
        return body == null ? unevaluatedDerivative(term) : inliner.withStackFor(body, () -> ofTerm(body));
    }

    /** For a term whose derivative is not known: {@code diff(term, x)}, or 0 if the term does not depend on x. */
    Expr<?> unevaluatedDerivative(Expr<?> term) {
        return varies(term)
                ? new OrdinaryDerivative(new Differential(Variables.any(variable), Optional.empty()), term).toExpr()
                : Tidy.ZERO;
    }

    boolean varies(Expr<?> term) {
        return !usesOfVariable.of(term).isEmpty() || (variable.equals(TIME) && usesSbmlTime(term));
    }

    boolean isTheTime(Expr<?> term) {
        return variable.equals(TIME) && term.equals(SBML_TIME);
    }

    /** Whether a term uses the index of a sum or product around it, and so may be 0 in some turn. An index that starts above 0 cannot. */
    boolean mayPassThroughZero(Expr<?> term) {
        if (Attribution.strip(term) instanceof Variable<?> index) {
            return !indices.getOrDefault(index.name(), true);
        }
        return !indices.isEmpty() && term.freeVariables().stream().anyMatch(indices::containsKey);
    }

    /** A differentiation for the term of a sum or a product that has this index. */
    Differentiation withIndex(String index, boolean isPositive) {
        Map<String, Boolean> all = new HashMap<>(indices);
        all.put(index, isPositive);
        return new Differentiation(variable, inliner, all);
    }

    Differentiation by(String other) {
        return new Differentiation(other, inliner, indices);
    }

    /** Unlike {@link Expr#descendants}, a rewrite visits a shared term only once. */
    private static boolean usesSbmlTime(Expr<?> term) {
        return !term.rewrite(node -> OF_TIME.contains(node) ? Tidy.ZERO : node).equals(term);
    }

    private static Expr<?> sbml(String name) {
        return Exprs.symbol("http://www.sbml.org/sbml/symbols/" + name, "external", name);
    }
}
