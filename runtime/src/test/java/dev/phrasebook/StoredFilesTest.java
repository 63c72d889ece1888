package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.binders.Binders;
import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.conversion.Conversion;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.fns2.Fns2;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.cd.limit1.Limit1;
import dev.phrasebook.cd.list1.List1;
import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.cd.mathmlextra.Mathmlextra;
import dev.phrasebook.cd.mathmlkeys.Mathmlkeys;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.piece1.Piece1;
import dev.phrasebook.cd.quant2.Quant2;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Markup;
import dev.phrasebook.model.Variables;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What a release wrote opens whole. The files under {@code stored/1} hold version 1 of each lossless format.
 * Never change them, or the objects below: a new version gets a folder of its own.
 */
class StoredFilesTest {
    static List<Format> lossless() {
        return RoundTripTest.LOSSLESS;
    }

    /** Every kind of object, the idioms, and the symbols of our own dictionaries. */
    static List<Expr<?>> versionOne() {
        var x = Variables.numeric("x");
        var s = Variables.set("S");
        var one = Literals.integer(1);
        var positive = Relation1.gt(x, Literals.real(0.5));
        var sine = Fns1.lambda(x, Transc1.sin(x));
        var units = Mathmlattr.foreignAttribute(
                Literals.string("urn:units"), Literals.string("u"), Literals.string("units"), Literals.string("mV"));
        var bold = Foreign.of(
                "MathML-Presentation",
                List.of(
                        new Markup.Start("http://www.w3.org/1998/Math/MathML", "mi", List.of()),
                        new Markup.Text("𝐯"),
                        new Markup.End()));
        return List.of(
                Arith1.plus(Literals.integer(BigInteger.TEN.pow(30).negate()), Literals.real(Double.NEGATIVE_INFINITY)),
                List1.list(Literals.string("a < é\n"), Literals.bytes(new byte[] {0, -1}), Exprs.reference("other#r")),
                List1.list(Variables.any("x' y"), Variables.any("𝐯").with(Mathmlkeys.ALTERNATE_REPRESENTATION, bold)),
                Literals.decimal(new BigDecimal("0.12345678901234567890123")).with(Mathmlattr.FOREIGN, units),
                Exprs.apply(Calculus1.nthdiff(Literals.integer(2), sine), x),
                Arith1.sum(Interval1.integerInterval(one, Variables.numeric("n")), sine),
                Set1.map(sine, Set1.suchthat(s, Fns1.lambda(x, positive))),
                Limit1.limit(one, Limit1.ABOVE, sine),
                Fns2.predicateOnList(Relation1.LT, List1.list(one, x, Nums1.PI)),
                Piece1.piecewise(Piece1.piece(one, positive), Piece1.otherwise(Nums1.rational(one, x))),
                Exprs.bind(Quant2.forallrestricted(s), List.of(x), positive),
                Exprs.bind(Binders.conditional(Arith1.SUM), List.of(x), Binders.bodies(x, positive)),
                Exprs.symbol("http://example.org/time", "external", "time")
                        .with(Mathmlextra.LABEL, Literals.string("t")),
                Exprs.symbol("urn:phrasebook:cd", "unspecified", "f"),
                Mathmlextra.number(Literals.string("triple"), one, one, one),
                x.with(
                        Mathmlkeys.CONTENTEQUIV,
                        Mathmlextra.linkedAnnotation(Literals.string("TeX"), Literals.string("x.tex"))),
                Conversion.failed(Foreign.of("text/plain", "no")));
    }

    @ParameterizedTest
    @MethodSource("lossless")
    void versionOneOpensWhole(Format format) throws IOException {
        Phrasebook reader = Phrasebook.builder().from(Terms.dialectOf(format)).build();
        byte[] stored = Files.readAllBytes(Path.of("src/test/resources/stored/1/formulas." + format.label()));
        assertThat(Terms.readAll(reader, stored)).isEqualTo(versionOne());
    }
}
