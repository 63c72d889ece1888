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

/**
 * Differentiates the terms of one formula by one variable. It applies {@link DerivativeRules}, and caches the results,
 * so that equal terms are differentiated once.
 */
public final class Differentiation {
    /** Thrown if the inlined calls have more nodes than the limit. */
    @SuppressWarnings("serial")
    public static final class TooLarge extends IllegalArgumentException {
        TooLarge(long limit) {
            super("the formula, with its calls written out, goes past the limit of " + limit + " nodes");
        }
    }

    /** Thrown if the inlined calls add more levels than the limit. */
    @SuppressWarnings("serial")
    public static final class TooDeep extends IllegalArgumentException {
        TooDeep() {
            super("calls nest past the depth limit; a function that is passed to itself never ends");
        }
    }

    /** The evaluator treats SBML's symbol for time as the variable of this name. */
    private static final String TIME = "time";

    private static final Expr<?> SBML_TIME = sbml(TIME);

    /** A term with one of these symbols depends on the time, even if it has no variable named time. */
    private static final Set<Expr<?>> OF_TIME = Set.of(SBML_TIME, sbml("delay"), sbml("rateOf"));

    private final String variable;
    private final CallInliner inliner;

    /** The indices of the enclosing sums and products, each with whether it is known to be positive. */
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
     * Returns the derivative of a formula by a variable.
     *
     * @param mostNodes the limit on the size of the lambdas and definitions that are inlined
     * @param mostLevels the limit on what those add to the formula's depth
     * @throws IllegalArgumentException if the formula is not a number, or a call has the wrong number of arguments
     * @throws TooLarge if {@code mostNodes} is exceeded
     * @throws TooDeep if {@code mostLevels} is exceeded
     */
    public static Expr<?> of(
            Expr<?> formula, String variable, SymbolDefinitions definitions, long mostNodes, int mostLevels) {
        Differentiable.require(formula);
        CallInliner inliner = new CallInliner(definitions, mostNodes, (long) formula.depth() + mostLevels);
        return Differentiable.asNumber(
                inliner.withStackFor(formula, () -> new Differentiation(variable, inliner, Map.of()).ofTerm(formula)));
    }

    /**
     * Returns the partial derivative of one built-in operation, such as {@code a^b}, by one of its operands, for a
     * compiled Jacobian. The result is empty if no derivative is known.
     *
     * <p>Each operand must be a number or a variable. Any variable may be 0, so the result has every guard, such as
     * that for an exponent of 0.
     */
    public static Optional<Expr<?>> slope(Expr<?> operation, String operand) {
        Map<String, Boolean> isPositive = new HashMap<>();
        operation.freeVariables().forEach(name -> isPositive.put(name, false));
        CallInliner inliner = new CallInliner(SymbolDefinitions.GENERATED, Long.MAX_VALUE, Integer.MAX_VALUE);
        return Optional.<Expr<?>>of(new Differentiation(operand, inliner, isPositive).ofTerm(operation))
                .filter(derivative -> !isUnevaluated(derivative));
    }

    /** Returns whether a result is a {@code diff(...)} that could not be worked out. */
    static boolean isUnevaluated(Expr<?> derivative) {
        return Construct.of(derivative) instanceof Derivative;
    }

    String variable() {
        return variable;
    }

    /** Returns the derivative of one term. */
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

    /** Differentiates a term that has no rule, by inlining its lambda or its definition if it has one. */
    Expr<?> byWritingOut(Expr<?> term) {
        Expr<?> body = inliner.writtenOut(term);
        return body == null ? unevaluatedDerivative(term) : inliner.withStackFor(body, () -> ofTerm(body));
    }

    /**
     * Returns {@code diff(term, x)} for a term whose derivative is not known, or 0 if the term does not depend on x.
     */
    Expr<?> unevaluatedDerivative(Expr<?> term) {
        return varies(term)
                ? new OrdinaryDerivative(new Differential(Variables.any(variable), Optional.empty()), term).toExpr()
                : Tidy.ZERO;
    }

    /** Returns whether the term depends on the variable. */
    boolean varies(Expr<?> term) {
        return !usesOfVariable.of(term).isEmpty() || (variable.equals(TIME) && usesSbmlTime(term));
    }

    /** Returns whether the term is SBML's symbol for time, and the derivative is by the time. */
    boolean isTheTime(Expr<?> term) {
        return variable.equals(TIME) && term.equals(SBML_TIME);
    }

    /**
     * Returns whether a term uses the index of an enclosing sum or product, and so may be 0 for some value of that
     * index. It is false for the index itself if its range starts above 0.
     */
    boolean mayPassThroughZero(Expr<?> term) {
        if (Attribution.strip(term) instanceof Variable<?> index) {
            return !indices.getOrDefault(index.name(), true);
        }
        return !indices.isEmpty() && term.freeVariables().stream().anyMatch(indices::containsKey);
    }

    /** Returns a differentiation for the body of a sum or product that has this index. */
    Differentiation withIndex(String index, boolean isPositive) {
        Map<String, Boolean> all = new HashMap<>(indices);
        all.put(index, isPositive);
        return new Differentiation(variable, inliner, all);
    }

    /** Returns a differentiation by another variable, with the same indices and limits. */
    Differentiation by(String other) {
        return new Differentiation(other, inliner, indices);
    }

    /**
     * Searches by rewriting, because a rewrite visits a shared term only once and {@link Expr#descendants} does not.
     */
    private static boolean usesSbmlTime(Expr<?> term) {
        return !term.rewrite(node -> OF_TIME.contains(node) ? Tidy.ZERO : node).equals(term);
    }

    private static Expr<?> sbml(String name) {
        return Exprs.symbol("http://www.sbml.org/sbml/symbols/" + name, "external", name);
    }
}
