package dev.phrasebook.internal.mathml.read;

import static dev.phrasebook.internal.mathml.MathmlTester.STANDARD;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Resolving {@code <share>}. {@code MathmlTester} explains the notation. */
class ShareTargetsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <list><ci id='a'>x</ci><share src='#a'/></list> | [$x, $x]
            <list><share href='#a'/><ci id='a'>x</ci></list> | [$x, $x]
            <list><set id='a'><ci id='b'>x</ci></set><share src='#a'/><share src='#b'/><set><bvar>$y</bvar><condition>$P</condition></set></list> | [{$x}, {$x}, $x, set1.suchthat($R?, lambda[$y -> $P])]
            """)
    void aShareIsTheTermWithThatId(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <list><ci id='a'>x</ci><share src='#b'/></list> | [$x, ##"#b"##]
            <list><ci id='a'>x</ci><share src='other.xml#a'/></list> | [$x, ##"other.xml#a"##]
            """)
    void anyOtherAddressStaysAReference(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <list>^<share/></list> | <share> needs the attribute src or href
            <list><ci id='a'>x</ci><ci id='a'>y</ci>^<share src='#a'/></list> | the id 'a' is given twice, so a reference to it is ambiguous; rename one
            ^<list id='a'><share src='#a'/></list> | the references form a cycle: 'a' would contain itself
            """)
    void refusesABadShare(String markup, String message) {
        STANDARD.assertRefuses(markup, message);
    }
}
