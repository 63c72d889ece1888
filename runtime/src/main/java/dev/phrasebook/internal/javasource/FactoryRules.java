package dev.phrasebook.internal.javasource;

import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Signature.SortName;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How the generated factories and constants are used, for all code that writes calls of them. */
public final class FactoryRules {
    private FactoryRules() {}

    /** What a signature speaks of: a binding's body, or the children after the head. */
    public static List<Expr<?>> arguments(Expr<?> node) {
        List<Expr<?>> children = node.children();
        return children.isEmpty()
                ? children
                : children.subList(node instanceof Binding<?> ? children.size() - 1 : 1, children.size());
    }

    /** The sort that the compiler sees in the constant that holds a symbol. */
    public static SortName sortOfConstant(Declaration declared) {
        return switch (declared.signature().shape()) {
            case CONSTANT, KEY -> declared.signature().result();
            case OPERATOR, BINDER, ERROR ->
                declared.role().equals("application") ? SortName.FUNCTION : SortName.UNKNOWN;
        };
    }

    /** Whether the compiler takes the one for the other. An expression with no sort fits only where anything does. */
    public static boolean fits(@Nullable SortName given, SortName wanted) {
        return wanted == SortName.UNKNOWN || given == SortName.UNKNOWN || given == wanted;
    }

    /** The name of a sort's type within {@code Sort}. */
    public static String typeName(SortName sort) {
        return sort.name().charAt(0) + sort.name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** The call that gives an expression the sort on trust. */
    public static String cast(SortName sort) {
        return ".as" + typeName(sort) + "()";
    }

    /** The arguments as the factory takes them: a repeated parameter that is not the last takes a list. */
    public static <C> List<C> grouped(Signature signature, List<C> arguments, Function<List<C>, C> toList) {
        List<C> grouped = new ArrayList<>(arguments);
        int repeated = signature.repeatedParameter();
        if (repeated >= 0 && repeated < signature.leastArguments()) {
            List<C> run = grouped.subList(repeated, repeated + arguments.size() - signature.leastArguments());
            C list = toList.apply(List.copyOf(run));
            run.clear();
            grouped.add(repeated, list);
        }
        return grouped;
    }
}
