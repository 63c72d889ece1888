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
 * Takes a formula apart into terms, and changes it term by term.
 *
 * <pre>
 * Rewrites.replace(law, term -&gt; term.equals(integer(10)) ? integer(20) : term);
 * Rewrites.rename(law, Map.of("time", "t"));
 * Rewrites.inline(law, Map.of("y", power(t, 2)));
 * </pre>
 *
 * <p>A <em>term</em> is a part that a person would point at. In {@code 0 < a < 1e-3} the terms are the chain, {@code 0},
 * {@code a} and {@code 1e-3}. An operator or the name of a called function is no term. Nor are the lambdas, lists and
 * intervals that hold a construct together, the parts of a number, the 2 of a square root, the 10 of log10, or the content of an annotation.
 *
 * <p>The variable of a sum, a definite integral, a limit, a quantifier or a lambda is <em>private</em>: it is renamed
 * if it would capture a variable that a change brings in, so k may become k1. That of a derivative or an antiderivative
 * is <em>shared</em>: the t of dV/dt is the t of the rest of the formula.
 *
 * <p>Each method works at any depth, and runs your code on the caller's thread. A compound term that stands in several places as one object
 * is visited once, unless its variables are bound differently there. What does not change stays the same object.
 */
public final class Rewrites {
    /** The same as the runtime's standard limit on nodes. */
    private static final int MOST_NODES = 10_000_000;

    /** The same as its standard limit on depth. */
    private static final int MOST_LEVELS = 10_000;

    private Rewrites() {}

    /**
     * The formula and all its terms, each before its parts. They come as they stand, with their annotations;
     * {@link dev.phrasebook.math.Construct#of} looks through those.
     */
    public static Stream<Expr<?>> subterms(Expr<?> formula) {
        return new Subterms().of(formula).stream();
    }

    /**
     * Offers each term to a rule, parts first, and puts what the rule returns in its place.
     *
     * <p>A term is offered with no annotation on it or on its operator, except that a number has its units. If the rule
     * returns an equal term, the annotations are kept; otherwise they are dropped with the term they described. A variable is
     * not offered alone where it is bound, privately or not. What the rule returns is not walked again.
     */
    public static Expr<?> replace(Expr<?> formula, UnaryOperator<Expr<?>> rule) {
        return new CallbackReplacer(formula, requireNonNull(rule)).result();
    }

    /**
     * Renames free variables and functions, all at once, so two names can be swapped. The variable of a derivative is renamed
     * too, and so is a variable within an annotation. Annotations are kept.
     *
     * @param names the new name for each old one
     */
    public static <S extends Sort> Expr<S> rename(Expr<S> formula, Map<String, String> names) {
        return ofSameSort(new Renaming(formula, names).result());
    }

    /**
     * Writes out variables and named functions by their definitions, which may use each other.
     *
     * <p>With {@code y = t^2}, {@code diff(y, t)} becomes {@code diff(t^2, t)}. A call of a name that is defined as a lambda
     * becomes the lambda's body, with the arguments in it. If the variable of a derivative is itself defined, as anything but
     * another variable, the result is the derivative at that point. Annotations on a replaced name or call are dropped.
     *
     * @throws IllegalArgumentException if definitions that the formula uses go round in a circle, or if a function is called
     *     with the wrong number of arguments
     */
    public static <S extends Sort> Expr<S> inline(Expr<S> formula, Map<String, ? extends Expr<?>> definitions) {
        return ofSameSort(Inlining.of(formula, new Definitions(definitions)));
    }

    /**
     * Writes the chosen symbols by their definitions, again and again until none is left. A symbol with no definition stays.
     *
     * <pre>Rewrites.expand(law, symbol -&gt; symbol.dictionary().equals("kinetics"))</pre>
     *
     * <p>An operator that stands as a value becomes a lambda. Annotations on a term are kept, and those on a replaced operator
     * are dropped with it. For a dictionary that was not generated, use {@code Phrasebook.Builder.expand}.
     *
     * @throws IllegalArgumentException if the result would have more than ten million nodes, if a chosen symbol has the wrong
     *     number of arguments, or if dictionaries that were compiled apart define their symbols in a circle
     */
    public static <S extends Sort> Expr<S> expand(Expr<S> formula, Predicate<? super Symbol<?>> chosen) {
        return ofSameSort(new Expansion(SymbolDefinitions.GENERATED, requireNonNull(chosen), MOST_NODES).of(formula));
    }

    /**
     * The derivative by a variable, with the other variables held fixed.
     *
     * <pre>Rewrites.differentiate(exp(times(2, x)), "x")   // 2 * exp(2 * x)</pre>
     *
     * <p>It knows every function that the evaluator knows, and other symbols through their definitions. A function that is smooth in
     * pieces, such as {@code abs} or {@code max}, gets the derivative of the piece that holds. A term with no known derivative stays
     * as one: {@code f(x)} gives {@code diff(f(x), x)}. To differentiate through named functions, {@link #inline} them first. For a
     * dictionary that was not generated, use {@code Phrasebook.differentiate}.
     *
     * @throws IllegalArgumentException if the formula is a truth value, a set or a function; if a lambda or a defined symbol has the wrong
     *     number of arguments; or if writing those out takes more than ten million nodes or 10,000 further levels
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
