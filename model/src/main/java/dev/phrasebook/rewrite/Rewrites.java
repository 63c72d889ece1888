package dev.phrasebook.rewrite;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.math.internal.derivative.Differentiation;
import dev.phrasebook.math.internal.replace.Expansion;
import dev.phrasebook.math.internal.replace.Renaming;
import dev.phrasebook.math.internal.replace.Subterms;
import dev.phrasebook.math.internal.replace.SymbolDefinitions;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Lists the terms of a formula, and changes a formula term by term.
 *
 * <pre>{@code
 * Expr<Sort.Arithmetic> law = times(10, y);
 * Rewrites.replace(law, term -> term.equals(integer(10)) ? integer(20) : term);   // 20 * y
 * Rewrites.rename(law, Map.of("y", "z"));                                         // 10 * z
 * Rewrites.inline(law, Map.of("y", power(t, 2)));                                 // 10 * t^2
 * }</pre>
 *
 * <p>A <em>term</em> is a part of a formula that a person would point at. The terms of {@code 0 < a < 1e-3} are the
 * whole chain, {@code 0}, {@code a} and {@code 1e-3}. These nodes of the tree are not terms:
 *
 * <ul>
 *   <li>an operator, or the name of a called function;
 *   <li>the lambdas, lists and intervals that only encode a {@link dev.phrasebook.math.Construct}, such as a sum;
 *   <li>the parts of a number, the 2 of a square root, and the 10 of log10;
 *   <li>the content of an annotation, which is an {@link dev.phrasebook.model.Attribution}.
 * </ul>
 *
 * <p>The variable of a sum, a definite integral, a limit, a quantifier or a lambda is <em>private</em>: it has no
 * meaning outside. It is renamed if it would capture a variable that a change introduces, so k may become k1. The
 * variable of a derivative or an antiderivative is <em>shared</em>: the t of dV/dt is the t of the rest of the formula.
 *
 * <p>Each method works at any depth, and runs your code on the calling thread. A compound term that occurs in several
 * places as one instance is visited once, unless its variables are bound differently there. Unchanged terms are not
 * copied.
 */
public final class Rewrites {
    /** Equals the runtime's standard limit on nodes. */
    private static final int MOST_NODES = 10_000_000;

    /** Equals the runtime's standard limit on depth. */
    private static final int MOST_LEVELS = 10_000;

    private Rewrites() {}

    /**
     * Returns the formula and all its terms, each before its parts. For {@code sin(x) + 1} those are the sum,
     * {@code sin(x)}, {@code x} and {@code 1}. The terms keep their annotations; to classify one regardless of them,
     * use {@link dev.phrasebook.math.Construct#of}.
     */
    public static Stream<Expr<?>> subterms(Expr<?> formula) {
        return new Subterms().of(formula).stream();
    }

    /**
     * Calls a function on each term, parts first, and replaces the term by the result. The result is not visited again.
     *
     * <p>The function gets the term without the annotations on it or on its operator, except that a number keeps its
     * units. If the function returns an equal term, the annotations are kept; otherwise they are dropped with the old
     * term. The function is not called on a bound variable, such as the k within a sum over k, or any t within dV/dt.
     *
     * @param rule returns the replacement for a term, or the term itself to keep it
     * @throws NullPointerException if the function returns null
     */
    public static Expr<?> replace(Expr<?> formula, UnaryOperator<Expr<?>> rule) {
        return new CallbackReplacer(formula, requireNonNull(rule)).result();
    }

    /**
     * Renames free variables and functions, all at once, so two names can be swapped. The variable of a derivative is
     * renamed too, and so is a variable within an annotation. Annotations are kept.
     *
     * @param names the new name for each old one
     */
    public static <S extends Sort> Expr<S> rename(Expr<S> formula, Map<String, String> names) {
        return ofSameSort(new Renaming(formula, names).result());
    }

    /**
     * Replaces variables and named functions by their definitions, which may use each other.
     *
     * <pre>{@code
     * Rewrites.inline(call(function("f"), y), Map.of("f", lambda(x, sin(x)), "y", power(t, 2)));   // sin(t^2)
     * }</pre>
     *
     * <p>A call of a name that is defined as a lambda becomes the lambda's body, with the arguments substituted. With
     * {@code y = t^2}, {@code diff(y, t)} becomes {@code diff(t^2, t)}. With {@code t = 3}, {@code diff(y, t)} becomes
     * the derivative at the point 3. If t is defined as another variable, it is only renamed. Annotations on a replaced
     * name or call are dropped.
     *
     * @param definitions the definition of each name
     * @throws IllegalArgumentException if the definitions that the formula needs form a cycle, or if a function is
     *     called with the wrong number of arguments
     */
    public static <S extends Sort> Expr<S> inline(Expr<S> formula, Map<String, ? extends Expr<?>> definitions) {
        return ofSameSort(Inlining.of(formula, new Definitions(definitions)));
    }

    /**
     * Replaces the chosen symbols by the {@linkplain dev.phrasebook.model.Declaration#definition definitions} in their
     * dictionaries, repeatedly, until none is left. A symbol with no definition stays.
     *
     * <pre>{@code
     * Rewrites.expand(sec(x), symbol -> symbol.name().equals("sec"));   // 1 / cos(x)
     * }</pre>
     *
     * <p>An operator that is passed as a value, and not called, becomes a lambda. Annotations on a term are kept, but
     * those on a replaced operator are dropped. For a dictionary with no generated classes, use
     * {@code Phrasebook.Builder.expand}.
     *
     * @throws IllegalArgumentException if the result would have more than ten million nodes, if a chosen symbol has the
     *     wrong number of arguments, or if the definitions of separately compiled dictionaries form a cycle
     */
    public static <S extends Sort> Expr<S> expand(Expr<S> formula, Predicate<? super Symbol<?>> chosen) {
        return ofSameSort(new Expansion(SymbolDefinitions.GENERATED, requireNonNull(chosen), MOST_NODES).of(formula));
    }

    /**
     * Returns the derivative with respect to a variable, with the other variables held constant.
     *
     * <pre>{@code
     * Rewrites.differentiate(exp(times(2, x)), "x");   // 2 * exp(2 * x)
     * }</pre>
     *
     * <p>This handles every function that the evaluator knows, and other symbols through their definitions. A piecewise
     * smooth function, such as {@code abs} or {@code max}, gets the derivative of whichever piece applies. A term with
     * no known derivative is left unevaluated: {@code f(x)} gives {@code diff(f(x), x)}. To differentiate through named
     * functions, {@link #inline} them first. For a dictionary with no generated classes, use
     * {@code Phrasebook.differentiate}.
     *
     * @throws IllegalArgumentException if the formula is a truth value, a set or a function; if a lambda or a defined
     *     symbol has the wrong number of arguments; or if expanding those takes more than ten million nodes or 10,000
     *     further levels
     */
    public static Expr<Sort.Arithmetic> differentiate(Expr<?> formula, String variable) {
        return Differentiation.of(
                        formula, requireNonNull(variable), SymbolDefinitions.GENERATED, MOST_NODES, MOST_LEVELS)
                .asArithmetic();
    }

    @SuppressWarnings("unchecked") // Nothing at run time depends on a sort.
    private static <S extends Sort> Expr<S> ofSameSort(Expr<?> result) {
        return (Expr<S>) result;
    }
}
