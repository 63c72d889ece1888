package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.alg1.Alg1;
import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.linalg1.Linalg1;
import dev.phrasebook.cd.s_data1.SData1;
import dev.phrasebook.cd.s_dist1.SDist1;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.internal.mathml.rules.Arguments.Setting;
import dev.phrasebook.internal.mathml.rules.MathmlDialect.Decision;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.math.Chain;
import dev.phrasebook.math.Extremum;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Converts an operator whose operands are listed explicitly, with no {@code <bvar>}, domain or condition. Names in
 * quotes are rules in appendix F of MathML 4.
 */
record ListedOperandRules(MathmlDialect dialect, Operator operator, Arguments arguments) {
    /**
     * {@code <apply><sin/>x</apply>} is {@code sin(x)}. See "Rewrite: element". The exceptions are rows of the table
     * of Carlisle et al.
     */
    Expr<?> plain() {
        Expr<?> special = switch (operator.own()) {
            case ARITH1_PLUS -> count() == 0 ? ofNoOperands(Alg1.ZERO) : onSets(BundledSymbol.SET1_UNION);
            case ARITH1_GCD -> count() == 0 ? ofNoOperands(Alg1.ONE) : null;
            case ARITH1_LCM -> count() == 0 ? ofNoOperands(Alg1.ZERO) : null;
            case RELATION1_APPROX -> count() > 2 && dialect.has(Decision.CHAINS_UNFOLD) ? chain().unfolded() : null;
            default -> null;
        };
        return special != null ? special : asGiven();
    }

    /**
     * {@code <apply><lt/>a b c</apply>} is {@code predicate_on_list(lt, list(a, b, c))}. See "Rewrite: n-ary
     * relations". Unfolded, it is {@code and(lt(a, b), lt(b, c))}: see illustrations 4 and 5 of Carlisle et al.
     */
    Expr<?> relation() {
        if (count() <= 2) {
            return asGiven();
        }
        return dialect.has(Decision.CHAINS_UNFOLD) ? chain().unfolded() : chain().toExpr();
    }

    /** {@code <apply><minus/>a</apply>} is {@code unary_minus(a)}. See "Rewrite the minus operator". */
    Expr<?> minus() {
        if (count() == 1) {
            return Arith1.unaryMinus(arguments.number(0));
        }
        if (count() != 2) {
            return asGiven();
        }
        Expr<?> difference = onSets(BundledSymbol.SET1_SETDIFF);
        return difference != null ? difference : Arith1.minus(arguments.number(0), arguments.number(1));
    }

    /**
     * {@code <apply><root/><degree>n</degree>a</apply>} is {@code root(a, n)}, and n is 2 unless given. See "Roots".
     */
    Expr<?> root() {
        Optional<Expr<? extends Sort.Arithmetic>> degree = arguments.setting(Setting.DEGREE);
        if (count() == 1) {
            return Arith1.root(arguments.number(0), degree.orElse(Literals.integer(2)));
        }
        requireOperandBeside(Setting.DEGREE);
        return AsGiven.application(
                Arith1.ROOT, joined(operands(), degree.stream().toList()));
    }

    /**
     * {@code <apply><log/><logbase>b</logbase>a</apply>} is {@code log(b, a)}, and b is 10 unless given. See
     * "Logarithms".
     */
    Expr<?> logarithm() {
        Optional<Expr<? extends Sort.Arithmetic>> base = arguments.setting(Setting.LOGBASE);
        if (count() == 1) {
            return Transc1.log(base.orElse(Literals.integer(10)), arguments.number(0));
        }
        requireOperandBeside(Setting.LOGBASE);
        return AsGiven.application(Transc1.LOG, joined(base.stream().toList(), operands()));
    }

    /**
     * {@code <apply><moment/><degree>n</degree><momentabout>c</momentabout>X</apply>} is {@code moment(n, c, X)}, of a
     * distribution if there is one operand and of data otherwise. See "Moments". Unless they are given, we take n to
     * be 1 and c to be 0.
     */
    Expr<?> moment() {
        Expr<? extends Sort.Arithmetic> degree =
                arguments.setting(Setting.DEGREE).orElse(Literals.integer(1));
        Expr<? extends Sort.Arithmetic> center =
                arguments.setting(Setting.MOMENTABOUT).orElse(Literals.integer(0));
        return count() == 1
                ? SDist1.moment(degree, center, operands().get(0))
                : SData1.moment(
                        degree,
                        center,
                        IntStream.range(0, count()).mapToObj(arguments::number).toList());
    }

    /**
     * {@code <apply><mean/>a b</apply>} is the mean of data, and with one operand of a distribution. See "Rewrite the
     * statistical operators".
     */
    Expr<?> statistic() {
        return count() == 1 ? asGiven() : AsGiven.application(SymbolChoice.ofData(operator), operands());
    }

    /**
     * {@code <apply><max/>a b</apply>} is {@code max(set(a, b))}, but one operand is the set itself. See
     * "Rewrite: n-ary unary set" and "Rewrite: n-ary unary single".
     */
    Expr<?> extremum() {
        Extremum.Kind kind = SymbolChoice.extremum(operator);
        return (count() == 1 ? new Extremum(kind, operands().get(0).asSet()) : Extremum.among(kind, operands()))
                .toExpr();
    }

    /**
     * {@code <apply><compose/>f g h</apply>} is {@code left_compose(left_compose(f, g), h)}, since {@code fns1} makes
     * the symbol binary.
     */
    Expr<?> composition() {
        if (count() < 2) {
            return asGiven();
        }
        Expr<? extends Sort.Function> composed = operands().get(0).asFunction();
        for (Expr<?> inner : operands().subList(1, count())) {
            composed = Fns1.leftCompose(composed, inner.asFunction());
        }
        return composed;
    }

    /**
     * {@code <apply><selector/>M i j</apply>} is {@code matrix_selector(i, j, M)}: the indices go first. See "Rewrite
     * operators".
     */
    Expr<?> selector() {
        return switch (count()) {
            case 0, 1 -> throw new Fault("<selector> needs a vector and an index, or a matrix and two");
            case 2 -> Linalg1.vectorSelector(arguments.number(1), operands().get(0));
            case 3 -> Linalg1.matrixSelector(arguments.number(1), arguments.number(2), arguments.number(0));
            default ->
                AsGiven.application(
                        Linalg1.MATRIX_SELECTOR,
                        joined(operands().subList(1, count()), operands().subList(0, 1)));
        };
    }

    /**
     * {@code <apply><plus/></apply>} is {@code zero}. See the rows for plus, gcd and lcm in the table of Carlisle et
     * al.
     */
    private @Nullable Expr<?> ofNoOperands(Expr<?> value) {
        return dialect.has(Decision.EMPTY_OPERATIONS_HAVE_VALUES) ? value : null;
    }

    /**
     * {@code <apply><plus/>S T</apply>} is {@code union(S, T)} if they are sets. See the rows for plus and minus in
     * the table of Carlisle et al.
     */
    private @Nullable Expr<?> onSets(BundledSymbol instead) {
        boolean sets = dialect.has(Decision.ARITHMETIC_WORKS_ON_SETS)
                && operands().stream().anyMatch(SymbolChoice::isSetOrMultiset)
                && operands().stream()
                        .allMatch(operand -> operand instanceof Variable<?> || SymbolChoice.isSetOrMultiset(operand));
        return sets
                ? AsGiven.application(SymbolChoice.setOrMultiset(ElementTable.operator(instead), arguments), operands())
                : null;
    }

    /**
     * Refuses a qualifier with no operand. It would become the symbol's only argument, and be mistaken for the operand.
     */
    private void requireOperandBeside(Setting setting) {
        if (count() == 0 && arguments.setting(setting).isPresent()) {
            throw new Fault("<" + operator.element() + "> has a <"
                    + setting.qualifier().element() + "> but no operand; add one after it");
        }
    }

    private Chain chain() {
        return new Chain(SymbolChoice.setOrMultiset(operator, arguments).asFunction(), List.copyOf(operands()));
    }

    private Expr<?> asGiven() {
        return AsGiven.application(SymbolChoice.setOrMultiset(operator, arguments), operands());
    }

    private List<? extends Expr<?>> operands() {
        return arguments.operands();
    }

    private int count() {
        return operands().size();
    }

    private static List<Expr<?>> joined(List<? extends Expr<?>> first, List<? extends Expr<?>> second) {
        List<Expr<?>> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
