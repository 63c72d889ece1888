package dev.phrasebook.model;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the children of a node, for generated code to pass to the node's constructor. */
@ForGeneratedCode
public final class Parts {
    /** Calls the constructor of a dictionary's generated class. */
    @ForGeneratedCode
    public interface Assembler {
        /** Makes an instance of the class of the symbol at this index in its dictionary. */
        Expr<?> create(int index, Parts parts);
    }

    private Expr<?>[] items;
    private int count;
    private final @Nullable Declaration declaration;

    Parts(Expr<?>[] items, int count, @Nullable Declaration declaration) {
        this.items = items;
        this.count = count;
        this.declaration = declaration;
    }

    /** Starts a list of children with the head of an application, the binder of a binding or the symbol of an error. */
    public static Parts of(Expr<?> head) {
        return new Parts(new Expr<?>[] {head, head, head}, 1, null);
    }

    /** Returns a dictionary's symbol, cast to the type of the Java constant that will hold it. */
    @SuppressWarnings("TypeParameterUnusedInFormals")
    public static <T extends Symbol<?>> T constant(ContentDictionary dictionary, String name) {
        return Expr.castSort(dictionary.find(name).orElseThrow().symbol());
    }

    /**
     * Returns the name of the dictionary of the object's leading symbol, such as {@code transc1} for {@code sin(x)}, or
     * the empty string if it has no such symbol. Generated code uses it to choose a visitor.
     */
    public static String dictionaryOf(Expr<?> expr) {
        Symbol<?> symbol = LeadingSymbol.of(expr);
        return symbol == null ? "" : symbol.dictionary();
    }

    public Parts add(Expr<?> part) {
        if (count == items.length) {
            items = Arrays.copyOf(items, 2 * count + 1);
        }
        items[count++] = requireNonNull(part, "an operand is null");
        return this;
    }

    public Parts addAll(List<? extends Expr<?>> parts) {
        for (Expr<?> part : parts) {
            add(part);
        }
        return this;
    }

    /** Adds the variables of a binding. */
    public Parts bind(List<? extends Bindable> variables) {
        for (Bindable variable : variables) {
            add(variable.asExpr());
        }
        return this;
    }

    /**
     * Returns the children. The internal array is returned only if it is full, so a later {@link #add} makes a copy and
     * cannot change the node.
     */
    Expr<?>[] take() {
        return count == items.length ? items : Arrays.copyOf(items, count);
    }

    /** Returns the declaration for a generated subclass of {@link Symbol} to construct itself from. */
    Declaration declaration() {
        return requireNonNull(declaration, "only a dictionary makes its symbols");
    }
}
