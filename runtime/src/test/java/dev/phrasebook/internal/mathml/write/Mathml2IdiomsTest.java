package dev.phrasebook.internal.mathml.write;

import static dev.phrasebook.internal.mathml.MathmlTester.STANDARD;

import dev.phrasebook.Format;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The markup that only keeps the meaning. {@code MathmlTester} explains the notation. */
class Mathml2IdiomsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nums1.based_integer(16, "7F") | <cn base='16' type='integer'>7F</cn>
            nums1.based_integer(16, "7F"){mathmltypes.type -> mathmltypes.real_type} | <cn type='real' base='16'>7F</cn>
            nums1.based_float(2, "1.1"){mathmltypes.type -> mathmltypes.real_type} | <cn type='real' base='2'>1.1</cn>
            fns2.apply_to_list(multiset1.multiset, list1.map(lambda[$x -> $u], $D)) | <set type='multiset'><bvar>$x</bvar><domainofapplication>$D</domainofapplication>$u</set>
            <own>binders.conditional(multiset1.multiset)[$x -> <own>binders.bodies($u, $P)] | <set type='multiset'><bvar>$x</bvar><condition>$P</condition>$u</set>
            quant2.forallrestricted($R?)[$x -> $Q] | <apply><forall/><bvar>$x</bvar>$Q</apply>
            int(inverse($f)) | <apply><int/><apply><inverse/>$f</apply></apply>
            int(fns1.identity($S)) | <apply><int/><apply><ident/>$S</apply></apply>
            """)
    void writesElementsOfMathml2(String object, String markup) {
        STANDARD.assertWrites(object, Format.MATHML2, markup);
    }
}
