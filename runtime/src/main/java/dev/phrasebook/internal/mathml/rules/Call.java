package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What follows an operator: its qualifiers and its operands, already converted. */
public final class Call {
    /** A {@code <bvar>}. */
    public record Bound(Bindable variable, @Nullable Expr<?> degree) {}

    /** A qualifier that gives a domain. */
    public sealed interface Range {}

    /** A {@code <lowlimit>} and an {@code <uplimit>}, either of which may be missing. */
    public record Ends(@Nullable Expr<?> low, @Nullable Expr<?> up) implements Range {}

    /** A {@code <domainofapplication>}. */
    public record Domain(Expr<?> set) implements Range {}

    /** The qualifiers that are given once and hold one value. */
    public enum Setting {
        DEGREE,
        MOMENTABOUT,
        LOGBASE;

        public String element() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private List<Bound> bounds = List.of();
    private List<Range> ranges = List.of();
    private List<Expr<?>> conditions = List.of();
    private Map<Setting, Expr<?>> settings = Map.of();
    private List<? extends Expr<?>> operands = List.of();
    private boolean multiset;

    public static Call of(List<? extends Expr<?>> operands) {
        return new Call().operands(operands);
    }

    public static Call of(Expr<?> operand) {
        return of(List.of(operand));
    }

    public Call operands(List<? extends Expr<?>> operands) {
        this.operands = operands;
        return this;
    }

    public Call bind(Bindable variable, @Nullable Expr<?> degree) {
        bounds = appended(bounds, new Bound(variable, degree));
        return this;
    }

    public Call bind(List<Bindable> variables) {
        variables.forEach(variable -> bind(variable, null));
        return this;
    }

    public Call over(Range range) {
        ranges = appended(ranges, range);
        return this;
    }

    /** Adds one limit, which completes the pair before it if that lacks it. */
    public Call limit(@Nullable Expr<?> low, @Nullable Expr<?> up) {
        for (int i = 0; i < ranges.size(); i++) {
            if (ranges.get(i) instanceof Ends ends && (low != null ? ends.low() : ends.up()) == null) {
                ranges.set(i, low != null ? new Ends(low, ends.up()) : new Ends(ends.low(), up));
                return this;
            }
        }
        return over(new Ends(low, up));
    }

    public Call where(Expr<?> condition) {
        conditions = appended(conditions, condition);
        return this;
    }

    public Call set(Setting setting, Expr<?> value) {
        if (settings.isEmpty()) {
            settings = new EnumMap<>(Setting.class);
        }
        if (settings.put(setting, value) != null) {
            throw new Fault("<" + setting.element() + "> is given twice; remove one");
        }
        return this;
    }

    /** Notes {@code type="multiset"} on the operator. */
    public Call onMultisets() {
        multiset = true;
        return this;
    }

    public List<Bound> bounds() {
        return bounds;
    }

    public List<Bindable> variables() {
        List<Bindable> variables = new ArrayList<>(bounds.size());
        bounds.forEach(bound -> variables.add(bound.variable()));
        return variables;
    }

    /** The bound variables as operands. */
    public List<Expr<?>> variableExprs() {
        List<Expr<?>> variables = new ArrayList<>(bounds.size());
        bounds.forEach(bound -> variables.add(bound.variable().asExpr()));
        return variables;
    }

    public List<Range> ranges() {
        return ranges;
    }

    public List<Expr<?>> conditions() {
        return conditions;
    }

    public Map<Setting, Expr<?>> settings() {
        return settings;
    }

    public Expr<?> setting(Setting setting, long otherwise) {
        Expr<?> value = settings.get(setting);
        return value == null ? Literals.integer(otherwise) : value;
    }

    public List<? extends Expr<?>> operands() {
        return operands;
    }

    public boolean isOnMultisets() {
        return multiset;
    }

    public boolean binds() {
        return !bounds.isEmpty();
    }

    public boolean isRestricted() {
        return !ranges.isEmpty() || !conditions.isEmpty();
    }

    /** Whether it has bound variables, a domain or a condition. */
    public boolean isScoped() {
        return binds() || isRestricted();
    }

    /** The operands, each as a function of the bound variables if there are any. */
    List<Expr<?>> functions() {
        if (operands.isEmpty()) {
            throw new Fault("the qualifiers have nothing to qualify; add an operand after them");
        }
        List<Expr<?>> functions = new ArrayList<>();
        operands.forEach(operand -> functions.add(binds() ? Fns1.lambda(variables(), operand) : operand));
        return functions;
    }

    /** The one operand that a rule expects after qualifiers. */
    Expr<?> body() {
        if (operands.size() != 1) {
            throw new Fault("expected one operand after the qualifiers, not " + operands.size());
        }
        return operands.get(0);
    }

    /** That operand as a function of the bound variables, if there are any. */
    Expr<?> function() {
        return binds() ? Fns1.lambda(variables(), body()) : body();
    }

    private static <T> List<T> appended(List<T> list, T item) {
        List<T> growable = list.isEmpty() ? new ArrayList<>(2) : list;
        growable.add(item);
        return growable;
    }
}
