package dev.phrasebook.internal.mathml.repair;

import static dev.phrasebook.internal.mathml.MathmlTester.LENIENT;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What REDUCE prints. {@code MathmlTester} explains the notation. */
class ReduceRepairsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply>^<select/>$v %1</apply> | linalg1.vector_selector(1, $v) | read <select> as <selector>
            <apply>^<var/>$a $b</apply> | s_data1.variance($a, $b) | read <var> as <variance>
            <reln>^<gradient/>$f</reln> | veccalc1.grad($f) | read <gradient> as <grad>
            ^<ci type='complex_cartesian'>z</ci> | $z{mathmltypes.type -> mathmltypes.complex_cartesian_type} | read the type complex_cartesian as complex-cartesian
            ^<ci type='complex_polar'>z</ci> | $z{mathmltypes.type -> mathmltypes.complex_polar_type} | read the type complex_polar as complex-polar
            ^<csymbol definitionurl='urn:a/b#c'>c</csymbol> | <urn:a>b.c | read the attribute definitionurl as definitionURL
            """)
    void oldNamesAreReplaced(String markup, String object, String warnings) {
        LENIENT.assertReads(markup, object, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<cn type='semantic'>2</cn> | 2 | dropped the type semantic, which says nothing of a number
            ^<csymbol cd='a'>$f</csymbol> | a.f | took the name of <csymbol> from the <ci> in it
            ^^<csymbol cd='a' definitionURL='...' encoding='...'>f</csymbol> | a.f | dropped the placeholder in definitionURL // dropped the placeholder in encoding
            """)
    void whatSaysNothingIsDropped(String markup, String object, String warnings) {
        LENIENT.assertReads(markup, object, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<semantic>$z<annotation-xml><OMS cd='setname1' name='Z'/></annotation-xml></semantic> | setname1.Z | read <semantic> as the symbol setname1.Z
            <apply>^<semantic>$f<annotation-xml><oms cd='a' name='f'/></annotation-xml></semantic>$x</apply> | a.f($x) | read <semantic> as the symbol a.f
            ^<semantic>$z</semantic> | $z | read <semantic> as <semantics>
            ^<semantic>%1<annotation encoding='TeX'>t</annotation></semantic> | 1{mathmlkeys.'alternate-representation' -> `TeX:t`} | read <semantic> as <semantics>
            ^<semantic>$z<annotation encoding='TeX'>t</annotation></semantic> | $z{mathmlkeys.'alternate-representation' -> `TeX:t`} | read <semantic> as <semantics>
            ^<semantic>$z<annotation-xml cd='a' name='k' encoding='MathML-Content'>$y</annotation-xml></semantic> | $z{a.k -> $y} | read <semantic> as <semantics>
            """)
    void semanticIsASymbolOnlyIfItPairsANameWithOne(String markup, String object, String warnings) {
        LENIENT.assertReads(markup, object, warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <csymbol definitionURL='urn:a/b#c' definitionurl='u'>c</csymbol> | <urn:a>b.c{mathmlattr.foreign -> mathmlattr.foreign_attribute("", "", "definitionurl", "u")}
            """)
    void theRightSpellingWinsOverTheWrongOne(String markup, String object) {
        LENIENT.assertReads(markup, object);
    }
}
