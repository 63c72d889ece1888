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
 * A formula with <em>holes</em>, which finds terms of the same shape. A hole is a variable that acts as a wildcard.
 *
 * <pre>{@code
 * Pattern<?> saturation = Pattern.of(divide(times(v, s), plus(k, s)), v, s, k);
 * for (Match match : saturation.findAll(divide(times(x, 3), plus(x, 5)))) {
 *     Expr<Sort.Arithmetic> substrate = match.get(s);   // x
 * }
 * }</pre>
 *
 * <p>{@code Phrasebook.pattern} makes a pattern from text, such as {@code ?v * ?s / (?k + ?s)}.
 *
 * <ul>
 *   <li>A hole matches any {@linkplain Rewrites term}, but must match the same term wherever it occurs. Annotations are
 *       ignored.
 *   <li>Numbers match by value, whatever their form or units.
 *   <li>A private variable, such as the index of a sum, matches whatever its name. A free variable never matches a
 *       bound one.
 *   <li>The operands of a sum, product, conjunction or disjunction match in any order and nesting, and a hole among
 *       them may take several. If the whole pattern is such an operation, it may match only some operands of a longer
 *       one: {@code a + b} matches in {@code b + c + a}.
 *   <li>No other algebra is applied: {@code a * (b / c)} does not match {@code a * b / c}.
 * </ul>
 *
 * <p>Matching in any order can take exponential time, so the search of one formula stops after ten million steps, with
 * an {@link IllegalArgumentException}. A pattern is immutable and thread-safe.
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
     * Makes a pattern in which the given variables are holes. Any other free variable matches only itself.
     *
     * @throws IllegalArgumentException if a hole does not occur in the formula
     */
    public static <S extends Sort> Pattern<S> of(Expr<S> formula, Variable<?>... holes) {
        return new Pattern<>(
                formula,
                new LinkedHashSet<>(Stream.of(holes).map(Variable::name).toList()));
    }

    /**
     * Makes a pattern whose holes are given by name. The compiler does not check the sort of a replacement for it.
     *
     * @throws IllegalArgumentException if a hole does not occur in the formula
     */
    public static Pattern<Sort> of(Expr<?> formula, Set<String> holes) {
        return new Pattern<>(formula, holes);
    }

    /** Returns the pattern's formula, in which each hole is a variable. */
    public Expr<? extends S> formula() {
        return formula;
    }

    /** Returns the names of the holes, in the order given. In a pattern made from text, they start with {@code ?}. */
    public Set<String> holes() {
        return holes;
    }

    /**
     * Matches the pattern against the term itself, or against some of its operands if both are sums, products,
     * conjunctions or disjunctions. To search within the term, use {@link #findAll(Expr)}.
     *
     * @return the first match, or empty if there is none
     * @throws IllegalArgumentException if matching takes more than ten million steps
     */
    public Optional<Match> match(Expr<?> term) {
        Matcher matcher = new Matcher(this, Scope.empty(), new StepBudget(StepBudget.STANDARD));
        return matcher.matches(term, Optional::of).stream().findFirst();
    }

    /**
     * Finds the matches anywhere in a formula, outer ones first. Matches among the operands of one operation do not
     * overlap.
     *
     * @throws IllegalArgumentException if the search takes more than ten million steps
     */
    public List<Match> findAll(Expr<?> formula) {
        return findAll(formula, StepBudget.STANDARD);
    }

    /**
     * Does the same as {@link #findAll(Expr)}, with another limit on steps.
     *
     * @throws IllegalArgumentException if the search takes more than {@code maxSteps} steps
     */
    public List<Match> findAll(Expr<?> formula, long maxSteps) {
        return mayMatchIn(formula) ? new PatternSearch(this, new StepBudget(maxSteps)).in(formula) : List.of();
    }

    /** Returns false if a quick scan shows that there is no match anywhere in the term. */
    boolean mayMatchIn(Expr<?> term) {
        return NodeScan.mayFind(term, prefilter);
    }

    /** Returns the hole's name if this part of the pattern is a hole, or else null. */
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
