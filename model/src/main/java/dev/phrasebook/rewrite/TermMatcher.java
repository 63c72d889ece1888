package dev.phrasebook.rewrite;

import dev.phrasebook.math.Construct;
import dev.phrasebook.math.FunctionCall;
import dev.phrasebook.math.Plain;
import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.math.internal.Scope;
import dev.phrasebook.math.internal.replace.StepBudget;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Solves the goals for a single term, by comparing the top level of the pattern with that of the term. It returns the
 * next state, which has goals for their parts, or null if they do not match.
 */
final class TermMatcher {
    private final Pattern<?> pattern;
    private final Scope scope;
    private final OperandMatcher operandMatcher;
    private final StepBudget budget;

    TermMatcher(Pattern<?> pattern, Scope scope, OperandMatcher operandMatcher, StepBudget budget) {
        this.pattern = pattern;
        this.scope = scope;
        this.operandMatcher = operandMatcher;
        this.budget = budget;
    }

    @Nullable
    MatchState solve(Goal.SameTerm goal, MatchState state) {
        Expr<?> term = goal.bound().withPlaceholders(goal.term());
        if (term.equals(goal.value())) {
            return state;
        }
        return Fingerprint.of(term, budget) == Fingerprint.of(goal.value(), budget)
                ? state.push(new Goal.Term(goal.value(), term, BoundPairs.NONE, true))
                : null;
    }

    @Nullable
    MatchState solve(Goal.Term goal, MatchState state) {
        String hole = holeOf(goal);
        if (hole != null) {
            Bindings.Value value = state.bindings().get(hole);
            return value == null
                    ? state.bind(hole, goal.term(), goal.bound())
                    : solve(new Goal.SameTerm(value.comparable(), goal.term(), goal.bound()), state);
        }
        Expr<?> wanted = Matching.THROUGH_ATTRIBUTIONS.open(goal.pattern());
        Expr<?> term = Matching.THROUGH_ATTRIBUTIONS.open(goal.term());
        if (NumberValues.isNumber(wanted) || NumberValues.isNumber(term)) {
            boolean areNumbers = NumberValues.isNumber(wanted) && NumberValues.isNumber(term);
            return areNumbers && NumberValues.areEqual(wanted, term) ? state.afterFixed(goal) : null;
        }
        if (wanted instanceof Variable<?> variable) {
            if (!isSameVariable(variable.name(), goal, scope::binds)) {
                return null;
            }
            boolean isBound = goal.bound().bindsEither(variable.name(), variable.name());
            return isBound ? state : state.afterFixed(goal);
        }
        if (wanted.depth() == 0 || term.depth() == 0) {
            return wanted.equals(term) ? state.afterFixed(goal) : null;
        }
        Symbol<?> symbol = LeadingSymbol.of(wanted);
        if (symbol != null && !symbol.equals(LeadingSymbol.of(term))) {
            return null;
        }
        Symbol<?> operator = Operands.operatorOf(wanted);
        if (operator != null) {
            Operands operands = new Operands(goal.term(), operator, budget);
            return state.push(operandMatcher.start(goal, operands, operands.indexes(), false));
        }
        if (symbol == null
                && isCall(wanted)
                && Decomposition.of(term).parts().size() < term.children().size() - 1) {
            // To a pattern such as ?f(?x, ?y), the implied 2 of a square root does not count as an argument.
            return null;
        }
        if (isCall(wanted)) {
            // The head keeps its annotations here, since a hole may stand for it.
            List<Expr<?>> children = Attribution.strip(goal.term()).children();
            return isCall(term) ? pushChildren(goal, wanted.children(), children, state) : null;
        }
        return pushParts(goal, Decomposition.of(goal.pattern()), Decomposition.of(goal.term()), state);
    }

    private @Nullable String holeOf(Goal.Term goal) {
        return goal.isLiteral() ? null : pattern.holeName(goal.pattern());
    }

    /**
     * Returns whether the goal's term is the pattern's variable of this name: either the two are bound by corresponding
     * constructs, or both are free and have the same name.
     */
    private static boolean isSameVariable(String name, Goal.Term goal, Predicate<String> isBoundOutside) {
        if (!(goal.term() instanceof Bindable variable)) {
            return false;
        }
        return goal.bound().bindsEither(name, variable.name())
                ? goal.bound().arePaired(name, variable.name())
                : name.equals(variable.name()) && (goal.isLiteral() || !isBoundOutside.test(name));
    }

    /** Returns whether the term is a plain call of an operator or function, and not a construct like a sum over k. */
    static boolean isCall(Expr<?> term) {
        if (!(term instanceof Application<?>)) {
            return false;
        }
        Construct construct = Construct.of(term);
        return construct instanceof Plain || construct instanceof FunctionCall;
    }

    /**
     * Adds a goal for each child of a call. The head is matched like an argument, so {@code ?f(?x)} matches
     * {@code sin(t)} as well as {@code g(t)}.
     */
    private static @Nullable MatchState pushChildren(
            Goal.Term goal, List<Expr<?>> wanted, List<Expr<?>> children, MatchState state) {
        if (wanted.size() != children.size()) {
            return null;
        }
        MatchState next = state;
        for (int i = wanted.size() - 1; i >= 0; i--) {
            next = next.push(goal.part(wanted.get(i), children.get(i)));
        }
        return next;
    }

    /** Adds a goal for each part of a construct, such as a sum or a derivative, and pairs the variables it binds. */
    private @Nullable MatchState pushParts(Goal.Term goal, Decomposition wanted, Decomposition term, MatchState state) {
        if (!wanted.hasOutlineOf(term)) {
            return null;
        }
        List<Part> wantedParts = wanted.ownParts();
        List<Part> parts = term.ownParts();
        MatchState next = state;
        BoundPairs inner = goal.bound();
        for (int i = 0; i < parts.size(); i++) {
            if (!parts.get(i).binds()) {
                continue;
            }
            Goal.Term variables =
                    goal.part(wantedParts.get(i).expr(), parts.get(i).expr());
            String name = ((Bindable) variables.pattern()).name();
            boolean isPrivate = parts.get(i).kind() == Part.Kind.PRIVATE_VARIABLE;
            if (!isPrivate && holeOf(variables) == null && !isSameVariable(name, variables, scope::isPrivate)) {
                return null;
            }
            if (isPrivate && !goal.isLiteral() && next.bindings().get(VariableNames.placeholder(name)) == null) {
                // Record the first name that the variable has in the formula, for the replacement to use.
                next = next.bind(VariableNames.placeholder(name), Attribution.strip(variables.term()), BoundPairs.NONE);
            }
            inner = inner.with(name, ((Bindable) variables.term()).name(), isPrivate);
        }
        for (int i = parts.size() - 1; i >= 0; i--) {
            BoundPairs bound = parts.get(i).inScope() ? inner : goal.bound();
            next = next.push(
                    new Goal.Term(wantedParts.get(i).expr(), parts.get(i).expr(), bound, goal.isLiteral()));
        }
        return next;
    }
}
