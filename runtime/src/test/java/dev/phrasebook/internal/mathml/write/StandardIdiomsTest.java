package dev.phrasebook.internal.mathml.write;

import static dev.phrasebook.internal.mathml.MathmlTester.STANDARD;

import dev.phrasebook.Format;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The markup that is proposed for an object. {@code MathmlTester} explains the notation. */
class StandardIdiomsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fns2.apply_to_list(multiset1.multiset, list1.map(lambda[$x -> $u], $D)) | <set type='multiset'><bvar>$x</bvar><domainofapplication>$D</domainofapplication>$u</set>
            max(set1.suchthat($D, lambda[$x -> $P])) | <apply><max/><bvar>$x</bvar><domainofapplication>$D</domainofapplication><condition>$P</condition>$x</apply>
            fns1.restriction($f, $D)($a) | <apply>$f<domainofapplication>$D</domainofapplication>$a</apply>
            nums1.based_float(16, "7F") | <cn type='real' base='16'>7F</cn>
            """)
    void writesTheIdiom(String object, String markup) {
        STANDARD.assertWrites(object, Format.MATHML, markup);
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max(list1.map(lambda[$x -> $u], $D)) | <apply><max/><list><bvar>$x</bvar><domainofapplication>$D</domainofapplication>$u</list></apply>
            max(set1.suchthat($D, lambda[$x, $y -> $P])) | <apply><max/><set><bvar>$x</bvar><bvar>$y</bvar><domainofapplication>$D</domainofapplication><condition>$P</condition></set></apply>
            max(list1.suchthat($D, lambda[$x -> $P])) | <apply><max/><apply><csymbol cd='list1'>suchthat</csymbol>$D<lambda><bvar>$x</bvar>$P</lambda></apply></apply>
            nums1.based_integer(2, "12") | <apply><csymbol cd='nums1'>based_integer</csymbol>%2<cs>12</cs></apply>
            <own>mathmlextra.number(" t", 1, 2) | <apply><csymbol definitionURL='urn:phrasebook:cd/mathmlextra#number'>number</csymbol><cs> t</cs>%1%2</apply>
            """)
    void writesNoIdiomThatWouldBeReadAsAnotherObject(String object, String markup) {
        STANDARD.assertWrites(object, Format.MATHML, markup);
        STANDARD.assertReads(markup, object);
    }
}
