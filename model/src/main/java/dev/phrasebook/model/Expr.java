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
 * A formula, or any part of one: what OpenMath calls an <em>object</em>. It is an immutable tree, and two objects are
 * equal if they have the same structure. So {@code x + y} does not equal {@code y + x}, and the integer 1 does not
 * equal the float 1.0.
 *
 * <pre>{@code
 * import static dev.phrasebook.math.Maths.*;
 *
 * Variable<Sort.Arithmetic> x = numeric("x");
 * Expr<Sort.Arithmetic> formula = plus(sin(x), 1);
 * formula.toString();                  // arith1.plus(transc1.sin($x), 1)
 * formula.freeVariables();             // [x]
 * formula.substitute(x, integer(2));   // sin(2) + 1
 * }</pre>
 *
 * <p>The <em>compound</em> objects, which have children, are {@link Application}, {@link Binding}, {@link Attribution}
 * and {@link ErrorObject}. The other subclasses are leaves. Tell them apart with {@code instanceof} or an
 * {@link ExprVisitor}. A <em>shared</em> subtree is one instance that occurs in several places.
 *
 * <p>Every method here works on a tree of any depth, on any thread, without overflowing the stack.
 *
 * @param <S> the object's {@link Sort}, such as number or truth value. Only the compiler sees it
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

    /** The children, in the order of {@link #children()}. The array is never changed. */
    final Expr<?>[] parts;

    private final int hash;
    private final int depth;
    private final long size;

    /** Makes a leaf. */
    Expr(int hash) {
        this.parts = NO_CHILDREN;
        this.hash = hash;
        this.depth = 0;
        this.size = 1;
    }

    /**
     * Makes a compound object, which takes ownership of the array.
     *
     * @param kind a number that differs for each kind of compound object, and seeds the hash code
     */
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

    /** Returns the number of levels below this node: 0 for a leaf, 1 for {@code x + 1}, 2 for {@code sin(x) + 1}. */
    public final int depth() {
        return depth;
    }

    /**
     * Returns the number of nodes in the tree: 4 for {@code x + 1}, since the symbol {@code plus} is a node too. A
     * shared subtree is counted at each occurrence, and the count stops at {@link Long#MAX_VALUE}.
     */
    public final long size() {
        return size;
    }

    /**
     * Returns the direct children as an unmodifiable list, which is empty for a leaf.
     *
     * <ul>
     *   <li>An application has its head, then its arguments.
     *   <li>A binding has its binder, its variables, then its body.
     *   <li>An attribution has each key followed by its value, then its target.
     *   <li>An error has its symbol, then its arguments.
     * </ul>
     */
    public final List<Expr<?>> children() {
        return slice(0, parts.length);
    }

    /**
     * Returns an object of the same kind with the given children, which are in the order of {@link #children()}.
     *
     * @throws IllegalArgumentException if the children do not fit this kind of object: for example, if a leaf is given
     *     any, or a binding is given a number to bind
     */
    public final Expr<?> withChildren(List<? extends Expr<?>> children) {
        return Exprs.rebuild(this, children.toArray(new Expr<?>[0]));
    }

    /**
     * Returns this object and every node below it, in preorder. A shared subtree comes once for each occurrence. To
     * leave out operators and other nodes that a reader would not call terms, use
     * {@link dev.phrasebook.rewrite.Rewrites#subterms}.
     */
    public final Stream<Expr<?>> descendants() {
        return Traversal.preorder(this);
    }

    /**
     * Replaces every node by what a function returns for it, children first. The function gets each node with its
     * children already replaced, and returns its argument to keep it. Unchanged subtrees are not copied, and a shared
     * compound subtree is rewritten once.
     *
     * <pre>{@code
     * plus(sin(x), x).rewrite(node -> node.equals(x) ? y : node);   // sin(y) + y
     * }</pre>
     *
     * <p>This works on the raw tree: the function also gets operators, bound variables, the base 10 within
     * {@code 1e-3}, and the keys and values of attributions. To change only the terms of a formula, use
     * {@link dev.phrasebook.rewrite.Rewrites#replace}.
     *
     * @throws IllegalArgumentException if a replacement is not allowed in its position, such as a number in place of
     *     the variable that a lambda binds
     */
    public final Expr<?> rewrite(UnaryOperator<Expr<?>> rule) {
        return Traversal.rewrite(this, rule);
    }

    /**
     * Does the same as {@link #rewrite}, and gives the result this object's sort. The rule should preserve the sort of
     * each node, which is not checked.
     */
    public final Expr<S> transform(UnaryOperator<Expr<?>> rule) {
        return castSort(rewrite(rule));
    }

    /**
     * Rewrites the nodes of one class, children first. The compiler checks that the rule preserves their sort.
     *
     * <pre>{@code
     * formula.transform(Tan.class, tan -> divide(sin(tan.operand()), cos(tan.operand())));
     * }</pre>
     *
     * <p>A node whose operator has an attribution, as MathML's {@code <tan class="a"/>} does, is not an instance of the
     * operator's class, and is skipped. So for formulas read from files, use
     * {@link dev.phrasebook.rewrite.Rewrites#replace}.
     */
    public final <T extends Sort, N extends Expr<T>> Expr<S> transform(
            Class<N> kind, Function<? super N, Expr<? extends T>> rule) {
        return transform(node -> kind.isInstance(node) ? rule.apply(kind.cast(node)) : node);
    }

    /** Returns this object with every {@link Attribution} removed, at any depth. That includes types and units. */
    public final Expr<S> withoutAttributions() {
        return transform(Attribution::strip);
    }

    /**
     * Returns the names of the variables that occur outside any {@link Binding} of them, in order of first occurrence.
     * For {@code lambda(x, plus(x, y))} that is {@code [y]}. The set is unmodifiable.
     */
    public final Set<String> freeVariables() {
        return FreeVariables.of(this);
    }

    /**
     * Replaces one free variable, as {@link #substitute(Map)} does. The compiler checks the sort of the replacement.
     */
    public final <T extends Sort> Expr<S> substitute(Variable<T> variable, Expr<? extends T> replacement) {
        return substitute(Map.of(variable.name(), replacement));
    }

    /**
     * Replaces free variables by name, all at once. A bound variable is renamed if it would capture a variable of a
     * replacement.
     *
     * <pre>{@code
     * minus(x, y).substitute(Map.of("x", y, "y", x));     // y - x
     * lambda(x, plus(x, y)).substitute(Map.of("y", x));   // lambda(x1, x1 + x)
     * }</pre>
     *
     * <p>Beware of derivatives. In the raw tree dy/dt binds t like any lambda, so substituting t² for y renames that t,
     * and gives a derivative that is 0. If the formula may have derivatives, use
     * {@link dev.phrasebook.rewrite.Rewrites#inline} or {@link dev.phrasebook.rewrite.Rewrites#rename}.
     */
    public final Expr<S> substitute(Map<String, ? extends Expr<?>> replacements) {
        return castSort(Substitution.apply(this, replacements));
    }

    /**
     * Returns whether the two objects differ at most in the names of their bound variables (alpha-equivalence), as
     * {@code lambda(x, sin(x))} and {@code lambda(y, sin(y))} do. The renaming applies within attributions too.
     */
    public final boolean equalsUpToRenaming(Expr<?> other) {
        return AlphaEquivalence.areEqual(this, other);
    }

    /**
     * Finds the first place, in the order of {@link #children()}, where this object and another differ. The result is
     * empty if they are equal.
     */
    public final Optional<Difference> firstDifference(Expr<?> other) {
        return Difference.between(this, other);
    }

    /**
     * Returns this object wrapped in an {@link Attribution} with one key and value. A second call wraps the result
     * again; to put several pairs in one attribution, use {@link Exprs#attribute}.
     *
     * @throws IllegalArgumentException if this object is {@link Foreign}
     */
    public Attribution<S> with(Symbol<?> key, Expr<?> value) {
        return castSort(Exprs.attribute(this, List.of(new Attribution.Pair(key, value))));
    }

    /** Casts this object to the sort of truth values. Nothing is checked. */
    public final Expr<Sort.Truth> asTruth() {
        return castSort(this);
    }

    /**
     * Casts this object to the arithmetic sort, for example to pass a parsed formula to {@code sin}. Nothing is
     * checked.
     *
     * <p>The compiler rejects {@code instanceof} between the result and a class of unknown sort, such as
     * {@code Piecewise}. Apply that test to an {@code Expr<?>} instead.
     */
    public final Expr<Sort.Arithmetic> asArithmetic() {
        return castSort(this);
    }

    /** Casts this object to the sort of sets. Nothing is checked. */
    public final Expr<Sort.Set> asSet() {
        return castSort(this);
    }

    /** Casts this object to the sort of functions. Nothing is checked. */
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
     * Returns the object in prefix notation, such as {@code arith1.plus($x, 1)}. The text is for debugging, and its
     * format may change. An XML attribute from another vocabulary is shown as in XML, without its namespace: {@code
     * 3{cellml:units="mV"}}. Of an object with more than ten million nodes, only the start is shown.
     */
    @Override
    public final String toString() {
        return PrefixNotation.of(this);
    }

    /** Serializes the tree as one flat array of bytes, so that a deep tree cannot overflow the stack. */
    @Serial
    protected final Object writeReplace() {
        return new SerialForm(this);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("an expression is only read from its serial form");
    }

    /** Returns whether the other node is of the same kind and, for a leaf, has the same value. Ignores children. */
    abstract boolean matchesShallowly(Expr<?> other);

    /** Returns a view of the children from index {@code from}, inclusive, to {@code to}, exclusive. */
    final <E> List<E> slice(int from, int to) {
        return new Slice<>(parts, from, to);
    }

    // Changing the sort is safe, because nothing at run time depends on it.
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    static <E extends Expr<?>> E castSort(Expr<?> expr) {
        return (E) expr;
    }
}
