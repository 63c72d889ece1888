package dev.phrasebook.internal.objects;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Lets the model judge what can stand where, so that each reader need not. */
public final class CompoundObjects {
    private CompoundObjects() {}

    /** Makes an object, with the model's refusal as a {@link Fault}. */
    public static Expr<?> checked(Supplier<Expr<?>> construction) {
        try {
            return construction.get();
        } catch (IllegalArgumentException e) {
            throw refusal(e);
        }
    }

    private static Fault refusal(IllegalArgumentException cause) {
        return new Fault(String.valueOf(cause.getMessage()));
    }

    /** The object, if it is within the limits and can stand alone. */
    public static Expr<?> formula(Expr<?> expr, Limits limits) {
        if (expr instanceof Foreign) {
            throw new Fault("foreign content is no formula; it belongs in an attribution or an error");
        }
        return limits.check(expr);
    }

    /** An application of the first part to the others. */
    public static Expr<?> application(List<Expr<?>> parts) {
        if (parts.isEmpty()) {
            throw new Fault("an application is empty; it needs at least a head");
        }
        try {
            return Exprs.apply(parts.get(0), parts.subList(1, parts.size()));
        } catch (IllegalArgumentException e) {
            throw refusal(e);
        }
    }

    /** An error of the first part, with the others as details. */
    public static Expr<?> error(List<Expr<?>> parts) {
        if (parts.isEmpty() || !(parts.get(0) instanceof Symbol<?> symbol)) {
            throw new Fault("an error must start with a symbol");
        }
        return Exprs.error(symbol, parts.subList(1, parts.size()));
    }

    public static Expr<?> binding(Expr<?> binder, List<Expr<?>> variables, Expr<?> body) {
        List<Bindable> bound = new ArrayList<>(variables.size());
        for (Expr<?> variable : variables) {
            bound.add(bindable(variable));
        }
        return checked(() -> Exprs.bind(binder, bound, body));
    }

    public static Bindable bindable(Expr<?> expr) {
        if (expr instanceof Bindable variable) {
            return variable;
        }
        throw new Fault("only a variable, with or without attributions, can be bound");
    }

    /** The target with keys and values that are given in turn. */
    public static Expr<?> attribution(Expr<?> target, List<Expr<?>> keysAndValues) {
        List<Attribution.Pair> pairs = new ArrayList<>();
        for (int i = 0; i < keysAndValues.size(); i += 2) {
            if (!(keysAndValues.get(i) instanceof Symbol<?> key) || i + 1 == keysAndValues.size()) {
                throw new Fault("attributes must come in pairs of a symbol and a value");
            }
            pairs.add(new Attribution.Pair(key, keysAndValues.get(i + 1)));
        }
        return checked(() -> Exprs.attribute(target, pairs));
    }

    /** The target with the pairs, or alone if there are none. */
    public static Expr<?> attributed(Expr<?> target, List<Attribution.Pair> pairs) {
        return pairs.isEmpty() ? target : checked(() -> Exprs.attribute(target, pairs));
    }
}
