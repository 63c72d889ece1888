package dev.phrasebook.model;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The children of a node on their way into its constructor. */
@ForGeneratedCode
public final class Parts {
    /** Calls the constructor of a dictionary's generated class. */
    @ForGeneratedCode
    public interface Assembler {
        /** Makes the node of the symbol that was declared at the index. */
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

    /** Starts with the head. */
    public static Parts of(Expr<?> head) {
        return new Parts(new Expr<?>[] {head, head, head}, 1, null);
    }

    /** A dictionary's symbol, as the type of the constant that holds it. */
    @SuppressWarnings("TypeParameterUnusedInFormals")
    public static <T extends Symbol<?>> T constant(ContentDictionary dictionary, String name) {
        return Expr.castSort(dictionary.find(name).orElseThrow().symbol());
    }

    /** The name of the dictionary whose visitor might take the object, or empty. */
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

    public Parts bind(List<? extends Bindable> variables) {
        for (Bindable variable : variables) {
            add(variable.asExpr());
        }
        return this;
    }

    /** The array is full once taken, so a later addition copies it and the node stays as it is. */
    Expr<?>[] take() {
        return count == items.length ? items : Arrays.copyOf(items, count);
    }

    Declaration declaration() {
        return requireNonNull(declaration, "only a dictionary makes its symbols");
    }
}
