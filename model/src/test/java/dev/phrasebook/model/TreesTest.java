package dev.phrasebook.model;

import static dev.phrasebook.cd.arith1.Arith1.plus;
import static dev.phrasebook.cd.fns1.Fns1.lambda;
import static dev.phrasebook.cd.transc1.Transc1.sin;
import static dev.phrasebook.model.Literals.integer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.arith1.Arith1BaseVisitor;
import dev.phrasebook.cd.arith1.Arith1Visitor;
import dev.phrasebook.cd.arith1.Plus;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.setname1.Setname1;
import dev.phrasebook.cd.sts.Sts;
import dev.phrasebook.cd.transc1.Sin;
import dev.phrasebook.cd.transc1.Transc1;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tests expression trees and the operations on them. */
class TreesTest {

    private final Variable<Sort.Arithmetic> x = Variables.numeric("x");
    private final Variable<Sort.Arithmetic> y = Variables.numeric("y");
    private final Variable<Sort.Arithmetic> z = Variables.numeric("z");

    @Test
    void anObjectHasOneFormHoweverItIsBuilt() {
        Expr<?> generic = Exprs.apply(Exprs.symbol("arith1", "plus"), Variables.any("x"), Exprs.symbol("nums1", "pi"));
        assertThat(generic)
                .isInstanceOf(Plus.class)
                .isEqualTo(plus(x, Nums1.PI))
                .hasSameHashCodeAs(plus(x, Nums1.PI));
        assertThat(Exprs.apply(Transc1.SIN, x, x)).isExactlyInstanceOf(Application.class);
        assertThat(Exprs.apply(Exprs.symbol("urn:other", "arith1", "plus"), x)).isNotEqualTo(plus(x));
    }

    @Test
    void illSortedObjectsLoad() {
        Expr<?> illSorted = Exprs.apply(Arith1.PLUS, Logic1.TRUE, integer(1));
        assertThat(((Plus) illSorted).terms().toString()).isEqualTo("[logic1.true, 1]");
    }

    @Test
    void childrenOfTheWrongKindAreRefused() {
        assertThatThrownBy(() -> Exprs.apply(x, Foreign.of("", "a"))).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> lambda(x, x).withChildren(List.of(Fns1.LAMBDA, integer(1), x)))
                .hasMessageContaining("variable");
        assertThatThrownBy(() -> Foreign.of("", List.of(new Markup.End()))).hasMessageContaining("no start tag");
    }

    @Test
    void traversalAndRewriting() {
        Expr<?> sum = plus(sin(x), y);
        assertThat(sum.descendants()).containsExactly(sum, Arith1.PLUS, sin(x), Transc1.SIN, x, y);
        assertThat(sum.rewrite(node -> node instanceof Sin sine ? sine.operand() : node.equals(x) ? z : node))
                .isEqualTo(plus(z, y));
        assertThat(sum.rewrite(node -> node)).isSameAs(sum);
    }

    @Test
    void attributionsGoAtEveryDepth() {
        Expr<?> annotated = lambda(
                x.with(Sts.TYPE, y),
                Exprs.apply(Transc1.SIN.with(Sts.TYPE, y), x.with(Sts.TYPE, y).with(Sts.TYPE, z)));

        assertThat(annotated.withoutAttributions()).isEqualTo(lambda(x, sin(x)));
        assertThat(((Binding<?>) annotated.withoutAttributions()).body()).isInstanceOf(Sin.class);
    }

    @Test
    void transformingKeepsTheSort() {
        Expr<Sort.Arithmetic> changed = plus(sin(sin(x)), y).transform(Sin.class, sine -> plus(sine.operand(), z));

        assertThat(changed).isEqualTo(plus(plus(plus(x, z), z), y));
    }

    @Test
    void aVisitorThatReturnsNullDoesNotTriggerTheFallback() {
        Arith1Visitor<String> silent = new Arith1BaseVisitor<>() {
            @Override
            protected String otherwise(Expr<?> node) {
                return null;
            }
        };

        assertThat(Arith1Visitor.visit(plus(x), silent, other -> "not mine")).isNull();
        assertThat(Arith1Visitor.visit(sin(x), silent, other -> "not mine")).isEqualTo("not mine");
    }

    @Test
    void aBinderIsOutsideItsOwnScope() {
        assertThat(lambda(x, plus(x, y)).freeVariables()).containsExactly("y");
        assertThat(Exprs.bind(x, List.of(x), x).freeVariables()).containsExactly("x");
        assertThat(lambda(List.of(x.with(Sts.TYPE, y), y.with(Sts.TYPE, x)), z).freeVariables())
                .containsExactly("y", "z");
    }

    @Test
    void aSharedTermIsFreeWhereItIsNotBound() {
        Expr<?> shared = plus(z, x, y);

        assertThat(Exprs.apply(lambda(x, shared), lambda(y, shared)).freeVariables())
                .containsExactly("z", "y", "x");
        assertThat(Exprs.apply(lambda(x, shared), lambda(x, shared)).freeVariables())
                .containsExactly("z", "y");
    }

    @Test
    void termsThatAreSharedUnderBindersAreVisitedOnce() {
        Expr<?> formula = plus(x, y, z);
        for (int level = 0; level < 200; level++) {
            formula = Exprs.apply(lambda(Variables.any("a" + level), formula), lambda(x, formula));
        }

        assertThat(formula.freeVariables()).containsExactly("x", "y", "z");
    }

    @Test
    void substitutionAvoidsCapture() {
        Expr<?> result = lambda(x, plus(x, y)).substitute(y, sin(x));
        assertThat(result.equalsUpToRenaming(lambda(z, plus(z, sin(x))))).isTrue();
        assertThat(lambda(x, x).substitute(x, y)).isEqualTo(lambda(x, x));
        assertThat(lambda(x, z).substitute(y, x)).isEqualTo(lambda(x, z));
        assertThat(plus(x, y).substitute(Map.of("x", y, "y", x))).isEqualTo(plus(y, x));
    }

    @Test
    void renamingReachesIntoAttributions() {
        Expr<?> typed = lambda(List.of(x, y.with(Sts.TYPE, x)), y);
        assertThat(typed.equalsUpToRenaming(lambda(List.of(z, x.with(Sts.TYPE, z)), x)))
                .isTrue();
        assertThat(typed.equalsUpToRenaming(lambda(List.of(z, y.with(Sts.TYPE, x)), y)))
                .isFalse();
        assertThat(lambda(x, y).equalsUpToRenaming(lambda(y, y))).isFalse();
    }

    @Test
    void numbers() {
        assertThat(Numbers.toBigDecimal(Literals.decimal(new BigDecimal("2.50"))))
                .contains(new BigDecimal("2.50"));
        assertThat(Numbers.toBigDecimal(Literals.real(Double.parseDouble("2e23"))))
                .contains(new BigDecimal("2e23"));
        assertThat(Numbers.toLong(Nums1.basedInteger(integer(16), Literals.string("-ff"))))
                .hasValue(-255);
        assertThat(Numbers.toLong(integer(BigInteger.TWO.pow(63)))).isEmpty();
        assertThat(Numbers.toBigInteger(Literals.real(2.5))).isEmpty();
        assertThat(Numbers.toBigDecimal(Nums1.rational(integer(1), integer(3)))).isEmpty();
        assertThat(Numbers.toDouble(Nums1.rational(integer(1), integer(3)))).hasValue(1.0 / 3);
        assertThat(Numbers.toDouble(Nums1.basedFloat(integer(16), Literals.string("-a.8"))))
                .hasValue(-10.5);
        assertThat(Numbers.toDouble(Nums1.basedFloat(integer(3), Literals.string("0.1"))))
                .hasValue(1.0 / 3);
        assertThat(Numbers.toDouble(x)).isEmpty();
    }

    @Test
    void readableText() {
        assertThat(lambda(x.with(Sts.TYPE, Setname1.R), plus(x, Literals.real(2.5))))
                .hasToString("fns1.lambda[$x{sts.type -> setname1.R} -> arith1.plus($x, 2.5)]");
    }

    @Test
    void deepAndSharedTreesOnASmallStack() throws Exception {
        Supplier<Expr<?>> deep = () -> Stream.<Expr<?>>iterate(y, inner -> lambda(x, inner))
                .skip(50_000)
                .findFirst()
                .orElseThrow();
        Supplier<Expr<?>> doubled = () -> Stream.<Expr<?>>iterate(y, inner -> Exprs.apply(inner, inner))
                .skip(70)
                .findFirst()
                .orElseThrow();
        FutureTask<List<Object>> task = new FutureTask<>(() -> List.of(
                deep.get().equals(deep.get()),
                deep.get().toString().length(),
                deep.get().substitute(y, z).freeVariables(),
                doubled.get().equals(doubled.get()),
                doubled.get().toString().contains("limit"),
                doubled.get().substitute(y, z).freeVariables()));
        new Thread(null, task, "small", 256 * 1024).start();
        assertThat(task.get())
                .containsExactly(
                        true, 50_000 * "fns1.lambda[$x -> ]".length() + 2, Set.of("z"), true, true, Set.of("z"));
    }

    @Test
    void aFreshVariableIsFreeInNoneOfTheObjects() {
        var k = Variables.any("k");
        assertThat(Variables.fresh("k", Fns1.lambda(k, k))).isEqualTo(k);
        assertThat(Variables.fresh("k", k, Variables.any("k1"))).isEqualTo(Variables.any("k2"));
    }
}
