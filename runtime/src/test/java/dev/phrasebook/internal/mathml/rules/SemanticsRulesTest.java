package dev.phrasebook.internal.mathml.rules;

import static dev.phrasebook.internal.mathml.MathmlTester.STANDARD;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys and values of annotations. {@code MathmlTester} explains the notation. */
class SemanticsRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <semantics>$x<annotation cd='a' name='k' definitionURL='urn:b/c#d' encoding='text/plain'>v</annotation></semantics> | $x{a.k -> "v"}
            <semantics>$x<annotation name='k' definitionURL='urn:b/c#d' encoding='text/plain'>v</annotation></semantics> | $x{<urn:b>c.d -> "v"}
            <semantics>$x<annotation name='contentequiv' encoding='text/plain'>v</annotation></semantics> | $x{mathmlkeys.contentequiv -> "v"}
            <semantics>$x<annotation other="definitionURL='urn:b/c#d'" encoding='text/plain'>v</annotation></semantics> | $x{<urn:b>c.d -> "v"}
            <semantics>$x<annotation cd='a' name='k' other="definitionURL='u'" encoding='text/plain'>v</annotation></semantics> | $x{a.k -> "v", mathmlattr.other -> "definitionURL='u'"}
            """)
    void theKeyIsTheNameOrElseTheUrl(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <semantics>$x<annotation cd='a' name='k' encoding='image/png' src='x.png'/></semantics> | $x{a.k -> <own>mathmlextra.linked_annotation("image/png", "x.png")}
            <semantics>$x<annotation cd='a' name='k' encoding='text/plain' src='s'>v</annotation></semantics> | $x{a.k -> "v", mathmlattr.foreign -> mathmlattr.foreign_attribute("", "", "src", "s")}
            """)
    void onlyAnEmptyAnnotationIsALink(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }
}
