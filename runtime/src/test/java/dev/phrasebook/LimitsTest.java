package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.cd.piece1.Piece1;
import dev.phrasebook.cd.quant1.Quant1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variables;
import dev.phrasebook.model.internal.DeepStack;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each limit from both sides, in every reader and writer, on a thread with a small stack. */
class LimitsTest {
    private static final Phrasebook STANDARD = Phrasebook.standard();
    private static final Phrasebook GENEROUS =
            Phrasebook.builder().limit(Limit.DEPTH, 20_000).build();

    private static Expr<?> nested(int depth, UnaryOperator<Expr<?>> level) {
        Expr<?> expr = Variables.any("x");
        for (int i = 0; i < depth; i++) {
            expr = level.apply(expr);
        }
        return expr;
    }

    private static Expr<?> sum(int depth) {
        return nested(depth, inner -> Exprs.apply(Arith1.MINUS, Literals.integer(1), inner));
    }

    private static <T> T onSmallStack(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(null, task, "small", 256 * 1024).start();
        return task.get();
    }

    private static void assertExceeds(Limit limit, Runnable work) {
        assertThatThrownBy(work::run)
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(e.limit()).isEqualTo(limit))
                .hasMessageContaining("limit(Limit." + limit.name())
                .hasMessageNotContaining("--");
    }

    private static boolean readsBack(Format format) {
        return RoundTripTest.LOSSLESS.contains(format) || format == Format.INFIX || format == Format.SBML_INFIX;
    }

    private static Phrasebook reader(Format format, Limit limit, int value) {
        return Phrasebook.builder()
                .from(Terms.dialectOf(format))
                .limit(limit, value)
                .build();
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void depth(Format format) throws Exception {
        // The units that CellML adds to a number are a level of their own.
        int most = format == Format.CELLML ? 9_998 : 10_000;
        for (Expr<?> deepest : List.of(sum(DeepStack.SHALLOW), sum(most))) {
            assertThat(onSmallStack(() -> STANDARD.toBytes(deepest, format))).isNotEmpty();
            if (readsBack(format)) {
                assertThat(onSmallStack(
                                () -> Terms.through(STANDARD, deepest, format).equals(deepest)))
                        .isTrue();
            }
        }
        assertExceeds(Limit.DEPTH, () -> STANDARD.toBytes(sum(10_001), format));
        if (readsBack(format)) {
            assertExceeds(Limit.DEPTH, () -> Terms.through(GENEROUS, sum(10_001), format));
        }
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"INFIX", "SBML_INFIX", "SBML", "CELLML"})
    void nestedBindersAndAttributions(Format format) throws Exception {
        Expr<?> binders = nested(9_000, inner -> Exprs.bind(Quant1.FORALL, List.of(Variables.any("x")), inner));
        Expr<?> attributions = nested(9_000, inner -> inner.with(Mathmlattr.CLASS, Literals.string("c")));
        for (Expr<?> deep :
                List.of(binders, attributions, nested(9_000, inner -> Exprs.apply(inner, Variables.any("y"))))) {
            assertThat(onSmallStack(() -> readsBack(format)
                            ? Terms.through(STANDARD, deep, format).equals(deep)
                            : STANDARD.toBytes(deep, format).length > 0))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void nodesAndTokens(Format format) {
        Expr<?> ten = Arith1.plus(Collections.nCopies(8, Variables.any("x")));
        assertThat(reader(format, Limit.NODES, 10).toBytes(ten, format)).isNotEmpty();
        assertExceeds(Limit.NODES, () -> reader(format, Limit.NODES, 9).toBytes(ten, format));
        Expr<?> name = Variables.any("x".repeat(200));
        assertThat(reader(format, Limit.TOKEN_LENGTH, 200).toBytes(name, format))
                .isNotEmpty();
        assertExceeds(
                Limit.TOKEN_LENGTH,
                () -> reader(format, Limit.TOKEN_LENGTH, 199).toBytes(name, format));
        if (readsBack(format)) {
            assertThat(reader(format, Limit.NODES, 10).read(STANDARD.toBytes(ten, format)))
                    .isEqualTo(ten);
            assertExceeds(Limit.NODES, () -> reader(format, Limit.NODES, 9).read(STANDARD.toBytes(ten, format)));
            assertThat(reader(format, Limit.TOKEN_LENGTH, 200).read(STANDARD.toBytes(name, format)))
                    .isEqualTo(name);
            assertExceeds(
                    Limit.TOKEN_LENGTH,
                    () -> reader(format, Limit.TOKEN_LENGTH, 199).read(STANDARD.toBytes(name, format)));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"INFIX", "SBML_INFIX"})
    void nestedBindersAndCallsInInfix(Format format) throws Exception {
        Expr<?> binders = nested(9_000, inner -> Fns1.lambda(Variables.any("pi"), inner));
        Expr<?> calls = nested(9_000, inner -> Exprs.apply(Variables.any("f"), inner));
        Expr<?> cases = nested(4_000, inner -> Piece1.piecewise(Piece1.otherwise(inner)));
        for (Expr<?> deep : List.of(binders, calls, cases)) {
            assertThat(onSmallStack(() -> Terms.through(STANDARD, deep, format).equals(deep)))
                    .isTrue();
        }
    }

    @Test
    void aMillionLevelsAreRefused() {
        for (String level : List.of("<apply><minus/>", "<OMA>", "<doc>", "{\"applicant\":", "\u0010")) {
            assertExceeds(
                    Limit.DEPTH,
                    () -> STANDARD.read(
                            ((level.length() == 1 ? "\u0018" : "") + level.repeat(1_000_000)).getBytes(UTF_8)));
        }
        assertExceeds(
                Limit.DEPTH, () -> STANDARD.read("<!doctype html><p><math>" + "<apply><minus/>".repeat(1_000_000)));
        for (String level : List.of("(", "-", "2^", "sin(")) {
            assertExceeds(Limit.DEPTH, () -> Terms.popcorn(level.repeat(1_000_000) + "$x"));
            assertExceeds(Limit.DEPTH, () -> STANDARD.parse(level.repeat(1_000_000) + "x"));
        }
        for (String level : List.of(" - x", "(x)")) {
            assertExceeds(Limit.DEPTH, () -> STANDARD.parse("f" + level.repeat(1_000_000)));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"OPENMATH", "MATHML", "MATHML_STRICT", "JSON"})
    void referencesCountAsWhatTheyStandFor(Format format) {
        Phrasebook sharing = Phrasebook.builder()
                .share(true)
                .limit(Limit.NODES, Integer.MAX_VALUE)
                .build();
        UnaryOperator<Expr<?>> doubling = inner -> Exprs.apply(Arith1.PLUS, inner, inner);
        Expr<?> read = Terms.through(sharing, nested(21, doubling), format);
        assertThat(read.equals(nested(21, doubling))).isTrue();
        assertThat(read.children().get(1)).isSameAs(read.children().get(2));
        assertExceeds(Limit.NODES, () -> Terms.through(sharing, nested(28, doubling), format));
    }

    @Test
    void referencesInAConditionAreCountedBeforeItIsTakenApart() {
        StringBuilder conjuncts = new StringBuilder("<ci id='a0'>x</ci>");
        for (int i = 0; i < 60; i++) {
            conjuncts.append(
                    "<apply id='a%d'><and/><share src='#a%d'/><share src='#a%2$d'/></apply>".formatted(i + 1, i));
        }
        String formula = "<math><apply><forall/><bvar><ci>x</ci></bvar><condition><apply><and/>" + conjuncts
                + "</apply></condition><true/></apply></math>";
        assertExceeds(
                Limit.NODES,
                () -> Phrasebook.builder()
                        .conditions(Conditions.RESTRICTED)
                        .build()
                        .read(formula));
    }

    @Test
    void entityExpansion() {
        String document = "<!DOCTYPE math [<!ENTITY a '0123456789'>]><math><cs>" + "&a;".repeat(10)
                + "&alpha;".repeat(50) + "</cs></math>";
        assertThat(reader(Format.MATHML, Limit.ENTITY_EXPANSION, 100).read(document))
                .isEqualTo(Literals.string("0123456789".repeat(10) + "α".repeat(50)));
        assertExceeds(
                Limit.ENTITY_EXPANSION,
                () -> reader(Format.MATHML, Limit.ENTITY_EXPANSION, 99).read(document));
        String nested = IntStream.range(1, 12)
                .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
                .collect(joining());
        assertExceeds(
                Limit.ENTITY_EXPANSION,
                () -> STANDARD.read("<!DOCTYPE math [<!ENTITY e0 'ha'>" + nested + "]><math><cs>&e11;</cs></math>"));
    }

    @Test
    void checkHoldsTheLimits() throws Exception {
        assertThat(onSmallStack(() -> STANDARD.check(sum(10_000)))).isEmpty();
        assertExceeds(Limit.DEPTH, () -> STANDARD.check(sum(10_001)));
        assertExceeds(Limit.NODES, () -> STANDARD.check(nested(60, inner -> Exprs.apply(Arith1.PLUS, inner, inner))));
    }

    static Stream<String> largeHosts() {
        String text = "x".repeat(11_000_000);
        String attributes =
                IntStream.range(0, 1_001).mapToObj(i -> " a" + i + "=''").collect(joining());
        return Stream.of(
                "<d>" + text + "FORMULA</d>",
                "<d><!--" + text + "--><![CDATA[" + text + "]]><i src='" + text + "'/>FORMULA</d>",
                "<html>" + text + "FORMULA</html>",
                "<d" + attributes + ">FORMULA</d>",
                "<!DOCTYPE d [<!ENTITY large '" + "x".repeat(20_000) + "'><!ENTITY small 'x'>]><d>&large;"
                        + "&small;".repeat(20_000) + "FORMULA</d>");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("largeHosts")
    void whatPassesNoStatedLimitIsRead(String host) {
        byte[] document = host.replace("FORMULA", "<math><ci>t</ci></math>").getBytes(UTF_8);
        assertThat(STANDARD.read(document)).isEqualTo(Variables.any("t"));
        LenientTest.assertUntouched(document);
    }
}
