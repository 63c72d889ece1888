package dev.phrasebook.model;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An OpenMath object. Objects are immutable and equal when their structure is. Every method here works
 * on a tree of any depth, on any thread.
 *
 * @param <S> its sort, which only the compiler sees
 */
public abstract sealed class Expr<S extends Sort> implements Serializable
        permits IntegerValue,
                FloatValue,
                StringValue,
                BytesValue,
                Variable,
                Symbol,
                Reference,
                Foreign,
                Application,
                Binding,
                Attribution,
                ErrorObject {
    @Serial
    private static final long serialVersionUID = 1;

    private static final Expr<?>[] NO_CHILDREN = {};

    final Expr<?>[] parts;
    private final int hash;
    private final int depth;
    private final long size;

    Expr(int hash) {
        this.parts = NO_CHILDREN;
        this.hash = hash;
        this.depth = 0;
        this.size = 1;
    }

    Expr(int kind, Expr<?>[] parts) {
        int mixed = kind;
        int deepest = 0;
        long total = 1;
        for (Expr<?> part : parts) {
            mixed = Integer.rotateLeft(mixed * 0x9E3779B1, 13) + part.hash;
            deepest = Math.max(deepest, part.depth);
            total += part.size;
            if (total < 0) {
                total = Long.MAX_VALUE;
            }
        }
        this.parts = parts;
        this.hash = mixed;
        this.depth = deepest + 1;
        this.size = total;
    }

    /** Calls the visitor's method for this kind of object. */
    public abstract <R> R accept(ExprVisitor<R> visitor);

    /** How many compound objects are nested in each other here: 0 for a number, 1 for {@code x + 1}. */
    public final int depth() {
        return depth;
    }

    /** The number of nodes, with a shared term counted each time, up to {@link Long#MAX_VALUE}. */
    public final long size() {
        return size;
    }

    /**
     * The objects directly below: an application's head and arguments; a binding's binder, variables and
     * body; an attribution's keys and values in turn and then its target; an error's symbol and arguments.
     */
    public final List<Expr<?>> children() {
        return slice(0, parts.length);
    }

    /**
     * An object of the same kind with other children, in the order of {@link #children()}.
     *
     * @throws IllegalArgumentException if they cannot make such an object
     */
    public final Expr<?> withChildren(List<? extends Expr<?>> children) {
        return Exprs.rebuild(this, children.toArray(new Expr<?>[0]));
    }

    /**
     * This object and every node below it, each before its children. For the terms that people see, use
     * {@link dev.phrasebook.rewrite.Rewrites#subterms}.
     */
    public final Stream<Expr<?>> descendants() {
        return Traversal.preorder(this);
    }

    /**
     * Applies a rule to every node, children first, and keeps what it leaves alone. A shared term is
     * rewritten once.
     *
     * <p>This is the raw tree: the rule also gets operators, bound variables, the base 10 within {@code 1e-3} and the content of
     * annotations. To change a formula as people see it, use {@link dev.phrasebook.rewrite.Rewrites#replace}.
     */
    public final Expr<?> rewrite(UnaryOperator<Expr<?>> rule) {
        return Traversal.rewrite(this, rule);
    }

    /** As {@link #rewrite}, for a rule that is taken on trust to give each node's own sort. */
    public final Expr<S> transform(UnaryOperator<Expr<?>> rule) {
        return castSort(rewrite(rule));
    }

    /**
     * Rewrites the nodes of one class, children first, with a rule that the compiler holds to their sort.
     *
     * <pre>sum.transform(Tan.class, tan -&gt; divide(sin(tan.operand()), cos(tan.operand())))</pre>
     *
     * <p>A node whose operator is annotated, as that of {@code <tan class="a"/>} is, is not of the class. For formulas that were
     * read from files, use {@link dev.phrasebook.rewrite.Rewrites#replace}.
     */
    public final <T extends Sort, N extends Expr<T>> Expr<S> transform(
            Class<N> kind, Function<? super N, Expr<? extends T>> rule) {
        return transform(node -> kind.isInstance(node) ? rule.apply(kind.cast(node)) : node);
    }

    /** This object with no attribution at any depth. Types and units go too. */
    public final Expr<S> withoutAttributions() {
        return transform(Attribution::strip);
    }

    /** The names of the variables that no binding here binds, in the order of their first use. */
    public final Set<String> freeVariables() {
        return FreeVariables.of(this);
    }

    /** As {@link #substitute(Map)}, for one variable and a replacement of its sort. */
    public final <T extends Sort> Expr<S> substitute(Variable<T> variable, Expr<? extends T> replacement) {
        return substitute(Map.of(variable.name(), replacement));
    }

    /**
     * Replaces free variables all at once, and renames any bound variable that would capture part of a replacement.
     *
     * <p>In the raw tree a derivative binds its variable like any lambda, so t² for y in dy/dt gives a derivative that is 0. Where
     * there may be derivatives, use {@link dev.phrasebook.rewrite.Rewrites#inline} or
     * {@link dev.phrasebook.rewrite.Rewrites#rename}.
     */
    public final Expr<S> substitute(Map<String, ? extends Expr<?>> replacements) {
        return castSort(Substitution.apply(this, replacements));
    }

    /** Whether the two are equal once bound variables are renamed, within their attributions too. */
    public final boolean equalsUpToRenaming(Expr<?> other) {
        return AlphaEquivalence.areEqual(this, other);
    }

    /** Where this object and another first differ, in the order of {@link #children()}. It is empty if they are equal. */
    public final Optional<Difference> firstDifference(Expr<?> other) {
        return Difference.between(this, other);
    }

    /** This object with one attribute. A second call makes a second attribution around the first. */
    public Attribution<S> with(Symbol<?> key, Expr<?> value) {
        return castSort(Exprs.attribute(this, List.of(new Attribution.Pair(key, value))));
    }

    /** This object, taken on trust to be a truth value. */
    public final Expr<Sort.Truth> asTruth() {
        return castSort(this);
    }

    /**
     * This object, taken on trust to be arithmetic. Java refuses {@code instanceof} between the result and a class of
     * unknown sort, such as {@code Piecewise}: test an {@code Expr<?>} instead.
     */
    public final Expr<Sort.Arithmetic> asArithmetic() {
        return castSort(this);
    }

    /** This object, taken on trust to be a set. */
    public final Expr<Sort.Set> asSet() {
        return castSort(this);
    }

    /** This object, taken on trust to be a function. */
    public final Expr<Sort.Function> asFunction() {
        return castSort(this);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Expr<?> that && hash == that.hash && Equality.areEqual(this, that));
    }

    @Override
    public final int hashCode() {
        return hash;
    }

    /**
     * The object in prefix notation, such as {@code arith1.plus($x, 1)}. It is for people, and not a
     * stable format. An attribute from another vocabulary is shown as in XML, without its namespace:
     * {@code 3{cellml:units="mV"}}. Past ten million nodes only the start is shown.
     */
    @Override
    public final String toString() {
        return PrefixNotation.of(this);
    }

    /** Objects travel in a flat form of their own. */
    @Serial
    protected final Object writeReplace() {
        return new SerialForm(this);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("an expression is only read from its serial form");
    }

    /** Whether the other is of this kind and holds the same, apart from its children. */
    abstract boolean matchesShallowly(Expr<?> other);

    final <E> List<E> slice(int from, int to) {
        return new Slice<>(parts, from, to);
    }

    // Safe as far as sorts go: nothing at run time depends on one.
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    static <E extends Expr<?>> E castSort(Expr<?> expr) {
        return (E) expr;
    }
}
