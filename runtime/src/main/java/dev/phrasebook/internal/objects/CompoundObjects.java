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

/**
 * Builds applications, bindings, attributions and errors from the parts that a reader has parsed. Parts that do not fit
 * give a {@link Fault}, so that no reader has to repeat the model's rules.
 */
public final class CompoundObjects {
    private CompoundObjects() {}

    /** Runs a factory of the model, and turns its {@link IllegalArgumentException} into a {@link Fault}. */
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

    /** Returns the object after checking that it can be a whole formula: within the limits, and not foreign content. */
    public static Expr<?> formula(Expr<?> expr, Limits limits) {
        if (expr instanceof Foreign) {
            throw new Fault("foreign content is no formula; it belongs in an attribution or an error");
        }
        return limits.check(expr);
    }

    /** Builds an application. The first part is the head, and the others are the arguments. */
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

    /** Builds an error object. The first part is its symbol, and the others are the arguments. */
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

    /** Builds an attribution from a list of the form key, value, key, value. */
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

    /** Attaches the pairs to the target. Returns the target itself if there are none. */
    public static Expr<?> attributed(Expr<?> target, List<Attribution.Pair> pairs) {
        return pairs.isEmpty() ? target : checked(() -> Exprs.attribute(target, pairs));
    }
}
