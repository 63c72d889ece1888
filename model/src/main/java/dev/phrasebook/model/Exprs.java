package dev.phrasebook.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes objects with no check of sort or arity. The result is of the generated class wherever one
 * fits, so an object has one form however it was made.
 */
public final class Exprs {
    private Exprs() {}

    /** A symbol under the standard base. */
    public static Symbol<Sort.Unknown> symbol(String dictionary, String name) {
        return symbol(Symbol.STANDARD_BASE, dictionary, name);
    }

    public static Symbol<Sort.Unknown> symbol(String base, String dictionary, String name) {
        Declaration declaration = DictionaryRegistry.find(base, dictionary, name);
        return declaration == null ? new Symbol<>(base, dictionary, name, null) : Expr.castSort(declaration.symbol());
    }

    public static Reference reference(String href) {
        return new Reference(href);
    }

    public static Expr<Sort.Unknown> apply(Expr<?> head, Expr<?>... arguments) {
        return apply(head, Arrays.asList(arguments));
    }

    public static Expr<Sort.Unknown> apply(Expr<?> head, List<? extends Expr<?>> arguments) {
        return Expr.castSort(application(prepend(head, arguments)));
    }

    public static Expr<Sort.Unknown> bind(Expr<?> binder, List<? extends Bindable> variables, Expr<?> body) {
        return Expr.castSort(binding(Parts.of(binder).bind(variables).add(body).take()));
    }

    public static ErrorObject error(Symbol<?> symbol, List<? extends Expr<?>> arguments) {
        return (ErrorObject) error(prepend(symbol, arguments));
    }

    /** The target with the pairs, of which there must be at least one. */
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
