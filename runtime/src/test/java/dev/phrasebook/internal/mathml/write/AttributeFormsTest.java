package dev.phrasebook.internal.mathml.write;

import static dev.phrasebook.internal.mathml.MathmlTester.STANDARD;

import dev.phrasebook.Format;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which attributions are written as XML attributes. {@code MathmlTester} explains the notation. */
class AttributeFormsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $x{mathmlattr.definitionURL -> "u"} | <ci definitionURL='u'>x</ci>
            a.f{mathmlattr.definitionURL -> "u"} | <csymbol cd='a' definitionURL='u'>f</csymbol>
            {$x}{mathmlattr.foreign -> mathmlattr.foreign_attribute("", "", "type", "bag")} | <set type='bag'>$x</set>
            [$x]{mathmlattr.foreign -> mathmlattr.foreign_attribute("", "", "order", "numeric")} | <list order='numeric'>$x</list>
            $x{mathmlattr.foreign -> mathmlattr.foreign_attribute("", "", "href", "u")} | <ci href='u'>x</ci>
            """)
    void anAttributeIsWrittenWhereItReadsBack(String object, String markup) {
        STANDARD.assertWrites(object, Format.MATHML, markup);
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin{mathmlattr.definitionURL -> "u"} | <semantics><sin/><annotation cd='mathmlattr' name='definitionURL' encoding='text/plain'>u</annotation></semantics>
            <urn:a>b.c{mathmlattr.definitionURL -> "u"} | <semantics><csymbol definitionURL='urn:a/b#c'>c</csymbol><annotation cd='mathmlattr' name='definitionURL' encoding='text/plain'>u</annotation></semantics>
            {$x}{mathmlattr.foreign -> mathmlattr.foreign_attribute("", "", "type", "multiset")} | <semantics><set>$x</set><annotation-xml cd='mathmlattr' name='foreign' encoding='MathML-Content'><apply><csymbol cd='mathmlattr'>foreign_attribute</csymbol><cs/><cs/><cs>type</cs><cs>multiset</cs></apply></annotation-xml></semantics>
            piecewise(otherwise($a){mathmlattr.class -> "c"}) | <piecewise><otherwise class='c'>$a</otherwise></piecewise>
            """)
    void anAttributeThatARuleWouldConsumeIsAnAnnotation(String object, String markup) {
        STANDARD.assertWrites(object, Format.MATHML, markup);
        STANDARD.assertReads(markup, object);
    }
}
