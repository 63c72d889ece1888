package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.list1.List1;
import dev.phrasebook.internal.mathml.syntax.StructuralElement;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.math.BoundExpression;
import dev.phrasebook.math.Differential;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The qualifiers and operands of an operator, already converted to objects. The reader collects them from markup, and
 * the writer builds them to propose markup. Markup has no sorts, so each qualifier is assumed to have the sort that its
 * position requires.
 */
public final class Arguments {
    /** A qualifier that gives a set to range over. */
    public sealed interface Range {}

    /** A {@code <lowlimit>} and an {@code <uplimit>}, either of which may be missing. */
    public record LimitPair(
            @Nullable Expr<? extends Sort.Arithmetic> low,
            @Nullable Expr<? extends Sort.Arithmetic> up) implements Range {}

    /** A {@code <domainofapplication>}. */
    public record DomainSet(Expr<? extends Sort.Set> set) implements Range {}

    /** The qualifiers that are given once and hold one value. */
    public enum Setting {
        DEGREE(StructuralElement.DEGREE),
        MOMENTABOUT(StructuralElement.MOMENTABOUT),
        LOGBASE(StructuralElement.LOGBASE);

        private final StructuralElement qualifier;

        Setting(StructuralElement qualifier) {
            this.qualifier = qualifier;
        }

        public StructuralElement qualifier() {
            return qualifier;
        }
    }

    private List<Differential> bvars = List.of();
    private List<Range> ranges = List.of();
    private List<Expr<? extends Sort.Truth>> conditions = List.of();
    private Map<Setting, Expr<? extends Sort.Arithmetic>> settings = Map.of();
    private boolean multiset;
    private final List<? extends Expr<?>> operands;

    private Arguments(List<? extends Expr<?>> operands) {
        this.operands = operands;
    }

    public static Arguments of(List<? extends Expr<?>> operands) {
        return new Arguments(operands);
    }

    /** Returns arguments with a {@code <bvar>} for each variable, and the expression as the only operand. */
    public static Arguments of(BoundExpression operand) {
        return of(List.of(operand.expression())).addVariables(operand.variables());
    }

    /** Adds a variable with its degree, if it has one. */
    public Arguments addBvar(Differential bvar) {
        bvars = appended(bvars, bvar);
        return this;
    }

    public Arguments addVariables(List<Bindable> variables) {
        variables.forEach(variable -> addBvar(new Differential(variable, Optional.empty())));
        return this;
    }

    public Arguments addRange(Range range) {
        ranges = appended(ranges, range);
        return this;
    }

    /**
     * Adds a lower or an upper limit; pass null for the other. It completes the first pair that lacks such a limit, or
     * else starts a new pair.
     */
    public Arguments addLimit(
            @Nullable Expr<? extends Sort.Arithmetic> low, @Nullable Expr<? extends Sort.Arithmetic> up) {
        for (int i = 0; i < ranges.size(); i++) {
            if (ranges.get(i) instanceof LimitPair ends && (low != null ? ends.low() : ends.up()) == null) {
                ranges.set(i, low != null ? new LimitPair(low, ends.up()) : new LimitPair(ends.low(), up));
                return this;
            }
        }
        return addRange(new LimitPair(low, up));
    }

    public Arguments addCondition(Expr<? extends Sort.Truth> condition) {
        conditions = appended(conditions, condition);
        return this;
    }

    public Arguments set(Setting setting, Expr<? extends Sort.Arithmetic> value) {
        if (settings.isEmpty()) {
            settings = new EnumMap<>(Setting.class);
        }
        if (settings.put(setting, value) != null) {
            throw new Fault("<" + setting.qualifier().element() + "> is given twice; remove one");
        }
        return this;
    }

    /** Records that the operator has {@code type="multiset"}. */
    public Arguments markMultiset() {
        multiset = true;
        return this;
    }

    public List<Differential> bvars() {
        return bvars;
    }

    public List<Bindable> variables() {
        List<Bindable> variables = new ArrayList<>(bvars.size());
        bvars.forEach(bvar -> variables.add(bvar.variable()));
        return variables;
    }

    public List<Range> ranges() {
        return ranges;
    }

    public List<Expr<? extends Sort.Truth>> conditions() {
        return conditions;
    }

    public Map<Setting, Expr<? extends Sort.Arithmetic>> settings() {
        return settings;
    }

    public List<? extends Expr<?>> operands() {
        return operands;
    }

    public boolean isOnMultisets() {
        return multiset;
    }

    /** Returns whether there is a {@code <bvar>}. */
    public boolean binds() {
        return !bvars.isEmpty();
    }

    /** Returns whether there is a domain, a limit or a condition. */
    public boolean isRestricted() {
        return !ranges.isEmpty() || !conditions.isEmpty();
    }

    /** Returns whether there is a {@code <bvar>}, a domain, a limit or a condition. */
    public boolean isScoped() {
        return binds() || isRestricted();
    }

    boolean hasBvarDegree() {
        for (int i = 0; i < bvars.size(); i++) {
            if (bvars.get(i).degree().isPresent()) {
                return true;
            }
        }
        return false;
    }

    Optional<Expr<? extends Sort.Arithmetic>> setting(Setting setting) {
        return Optional.ofNullable(settings.get(setting));
    }

    /** Returns the operand at this index as a number. */
    Expr<? extends Sort.Arithmetic> number(int index) {
        return operands.get(index).asArithmetic();
    }

    /** Returns the only operand. Throws a fault if there is not exactly one. */
    Expr<?> body() {
        if (operands.size() != 1) {
            throw new Fault("expected one operand after the qualifiers, not " + operands.size());
        }
        return operands.get(0);
    }

    /** Returns the only operand together with the bound variables. */
    BoundExpression boundBody() {
        return new BoundExpression(variables(), body());
    }

    /**
     * Like {@link #boundBody}, but with no operand the body is the bound variable itself, as in {x | P}, or the tuple
     * of several.
     */
    BoundExpression boundMember() {
        if (!operands.isEmpty() || !binds()) {
            return boundBody();
        }
        return new BoundExpression(
                variables(), bvars.size() == 1 ? variables().get(0).asExpr() : tupleOfVariables());
    }

    Expr<?> tupleOfVariables() {
        return List1.list(variables().stream().map(Bindable::asExpr).toList());
    }

    private static <T> List<T> appended(List<T> list, T item) {
        List<T> growable = list.isEmpty() ? new ArrayList<>(2) : list;
        growable.add(item);
        return growable;
    }
}
