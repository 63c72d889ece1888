package dev.phrasebook.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds objects from any parts, with no check of sorts or of the number of arguments. Use it for symbols that have no
 * generated factory, or are known only at run time.
 *
 * <pre>{@code
 * Expr<?> sum = Exprs.apply(Exprs.symbol("arith1", "plus"), Variables.any("x"), Literals.integer(1));
 * boolean typed = sum instanceof Plus;   // true
 * }</pre>
 *
 * <p>The result is an instance of the symbol's generated class whenever one fits, so an object has the same class
 * however it was built.
 */
public final class Exprs {
    private Exprs() {}

    /** Returns the symbol with this dictionary and name under {@link Symbol#STANDARD_BASE}. It need not be declared. */
    public static Symbol<Sort.Unknown> symbol(String dictionary, String name) {
        return symbol(Symbol.STANDARD_BASE, dictionary, name);
    }

    /**
     * Returns the symbol with this base, dictionary and name. It need not be declared anywhere.
     *
     * @param base the URL that tells apart dictionaries of the same name. It is never fetched
     */
    public static Symbol<Sort.Unknown> symbol(String base, String dictionary, String name) {
        Declaration declaration = DictionaryRegistry.find(base, dictionary, name);
        return declaration == null ? new Symbol<>(base, dictionary, name, null) : Expr.castSort(declaration.symbol());
    }

    /** Makes a reference to an object elsewhere, such as {@code #id} or {@code other.xml#id}. Nothing is fetched. */
    public static Reference reference(String href) {
        return new Reference(href);
    }

    /**
     * Makes the {@link Application} {@code head(arguments...)}.
     *
     * @throws IllegalArgumentException if the head or an argument is {@link Foreign}
     */
    public static Expr<Sort.Unknown> apply(Expr<?> head, Expr<?>... arguments) {
        return apply(head, Arrays.asList(arguments));
    }

    /**
     * Makes the {@link Application} of a head to a list of arguments.
     *
     * @throws IllegalArgumentException if the head or an argument is {@link Foreign}
     */
    public static Expr<Sort.Unknown> apply(Expr<?> head, List<? extends Expr<?>> arguments) {
        return Expr.castSort(application(prepend(head, arguments)));
    }

    /**
     * Makes a {@link Binding}, in which a binder such as {@code fns1.lambda} binds variables in a body.
     *
     * @throws IllegalArgumentException if the binder or the body is {@link Foreign}
     */
    public static Expr<Sort.Unknown> bind(Expr<?> binder, List<? extends Bindable> variables, Expr<?> body) {
        return Expr.castSort(binding(Parts.of(binder).bind(variables).add(body).take()));
    }

    /** Makes an error object from the symbol that names the error, and its details. */
    public static ErrorObject error(Symbol<?> symbol, List<? extends Expr<?>> arguments) {
        return (ErrorObject) error(prepend(symbol, arguments));
    }

    /**
     * Wraps the target in one {@link Attribution} that holds all the pairs.
     *
     * @throws IllegalArgumentException if there are no pairs, or the target is {@link Foreign}
     */
    public static <S extends Sort> Attribution<S> attribute(Expr<S> target, List<Attribution.Pair> pairs) {
        Expr<?>[] parts = new Expr<?>[2 * pairs.size() + 1];
        int next = 0;
        for (Attribution.Pair pair : pairs) {
            parts[next++] = pair.key();
            parts[next++] = pair.value();
        }
        parts[next] = target;
        return Expr.castSort(attribution(parts));
    }

    /** Makes an object of the original's kind with new children. This and the methods below keep the array. */
    static Expr<?> rebuild(Expr<?> original, Expr<?>[] parts) {
        if ((original.parts.length == 0) != (parts.length == 0)) {
            throw new IllegalArgumentException(
                    parts.length == 0 ? "a compound object needs children" : original + " can have no children");
        }
        if (original instanceof Application<?>) {
            return application(parts);
        }
        if (original instanceof Binding<?>) {
            return binding(parts);
        }
        if (original instanceof Attribution<?>) {
            return attribution(parts);
        }
        return original instanceof ErrorObject ? error(parts) : original;
    }

    static Expr<?> application(Expr<?>[] parts) {
        Declaration declaration = declarationWithClass(parts[0], Signature.Shape.OPERATOR, parts.length - 1);
        return declaration == null ? new Application<>(parts) : declaration.assemble(parts);
    }

    static Expr<?> binding(Expr<?>[] parts) {
        Declaration declaration = declarationWithClass(parts[0], Signature.Shape.BINDER, 1);
        return declaration == null ? new Binding<>(parts) : declaration.assemble(parts);
    }

    static Expr<?> error(Expr<?>[] parts) {
        Declaration declaration = declarationWithClass(parts[0], Signature.Shape.ERROR, parts.length - 1);
        return declaration == null ? new ErrorObject(parts) : declaration.assemble(parts);
    }

    static Expr<?> attribution(Expr<?>[] parts) {
        return parts[parts.length - 1] instanceof Bindable variable
                ? new AttributedVariable<>(parts, variable.name())
                : new Attribution<>(parts);
    }

    /** Returns the head's declaration if it has a generated class for this shape and arity, or else null. */
    private static @Nullable Declaration declarationWithClass(Expr<?> head, Signature.Shape shape, int arguments) {
        Declaration declaration = head instanceof Symbol<?> symbol ? symbol.declaration : null;
        return declaration != null && declaration.hasClassFor(shape, arguments) ? declaration : null;
    }

    private static Expr<?>[] prepend(Expr<?> first, List<? extends Expr<?>> rest) {
        Expr<?>[] parts = rest.toArray(new Expr<?>[rest.size() + 1]);
        System.arraycopy(parts, 0, parts, 1, parts.length - 1);
        parts[0] = first;
        return parts;
    }
}
