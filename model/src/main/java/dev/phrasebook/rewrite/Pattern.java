package dev.phrasebook.rewrite;

import dev.phrasebook.math.internal.Scope;
import dev.phrasebook.math.internal.replace.StepBudget;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.internal.NodeScan;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A formula with holes, which finds terms of its shape.
 *
 * <pre>
 * Pattern&lt;?&gt; saturation = Pattern.of(divide(times(v, s), plus(k, s)), v, s, k);
 * for (Match match : saturation.findAll(law)) {
 *     Expr&lt;Sort.Arithmetic&gt; substrate = match.get(s);
 * }
 * </pre>
 *
 * <p>{@code Phrasebook.pattern} makes one from text, such as {@code ?v * ?s / (?k + ?s)}.
 *
 * <ul>
 *   <li>A hole stands for any term, and for the same one wherever it occurs. Annotations are ignored.
 *   <li>Numbers match by value, whatever their form or units.
 *   <li>A private variable, such as that of a sum, matches whatever it is called. A free variable matches no bound one.
 *   <li>The operands of a sum, product, conjunction or disjunction match in any order and nesting. A hole among them may take
 *       several. A pattern that is such an operation may match some operands of a longer one.
 *   <li>There is no other algebra: {@code a * (b / c)} is not {@code a * b / c}.
 * </ul>
 *
 * <p>Matching in any order can take exponential time. So a search of one formula stops after ten million steps, with an
 * {@link IllegalArgumentException}. A pattern is immutable, and threads may share it.
 *
 * @param <S> the sort of the terms that it matches
 */
public final class Pattern<S extends Sort> {
    private final Expr<? extends S> formula;
    private final Set<String> holes;
    private final Predicate<Expr<?>> prefilter;

    private Pattern(Expr<? extends S> formula, Set<String> holes) {
        this.formula = formula;
        this.holes = Collections.unmodifiableSet(new LinkedHashSet<>(holes));
        this.prefilter = PatternPrefilter.of(this);
        Set<String> names = VariableNames.in(formula);
        for (String hole : holes) {
            if (!names.contains(hole)) {
                throw new IllegalArgumentException("the hole " + hole + " does not occur in the pattern " + formula);
            }
        }
    }

    /**
     * Makes a pattern in which these variables are holes.
     *
     * @throws IllegalArgumentException if the formula lacks one of them
     */
    public static <S extends Sort> Pattern<S> of(Expr<S> formula, Variable<?>... holes) {
        return new Pattern<>(
                formula,
                new LinkedHashSet<>(Stream.of(holes).map(Variable::name).toList()));
    }

    /** As {@link #of(Expr, Variable...)}, with the holes given by name, and with no sort for the compiler to check. */
    public static Pattern<Sort> of(Expr<?> formula, Set<String> holes) {
        return new Pattern<>(formula, holes);
    }

    /** The formula, in which each hole is a variable. */
    public Expr<? extends S> formula() {
        return formula;
    }

    /** The names of the holes. In a pattern made from text, they start with {@code ?}. */
    public Set<String> holes() {
        return holes;
    }

    /** Matches the term itself, or some of its operands. It does not search the term's parts. */
    public Optional<Match> match(Expr<?> term) {
        Matcher matcher = new Matcher(this, Scope.empty(), new StepBudget(StepBudget.STANDARD));
        return matcher.matches(term, Optional::of).stream().findFirst();
    }

    /** Every match in a formula, each before those within it. Matches among the operands of one operation do not overlap. */
    public List<Match> findAll(Expr<?> formula) {
        return findAll(formula, StepBudget.STANDARD);
    }

    /** As {@link #findAll(Expr)}, with another limit on steps. */
    public List<Match> findAll(Expr<?> formula, long maxSteps) {
        return mayMatchIn(formula) ? new PatternSearch(this, new StepBudget(maxSteps)).in(formula) : List.of();
    }

    /** A quick test, which returns false only if there is no match anywhere in the term. */
    boolean mayMatchIn(Expr<?> term) {
        return NodeScan.mayFind(term, prefilter);
    }

    /** The name of the hole that a part of the pattern is, or null. */
    @Nullable
    String holeName(Expr<?> part) {
        return part instanceof Bindable variable && holes.contains(variable.name()) ? variable.name() : null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pattern<?> that && formula.equals(that.formula) && holes.equals(that.holes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(formula, holes);
    }

    @Override
    public String toString() {
        return formula + " with holes " + holes;
    }
}
