package dev.phrasebook.internal.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.Remedies;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TagRepairsTest {
    private final List<String> warnings = new ArrayList<>();

    private String repaired(String xml) throws IOException {
        InputContext context =
                new InputContext("in", Limits.STANDARD, Remedies.FLAGS, warning -> warnings.add(warning.toString()));
        StringWriter out = new StringWriter();
        try (Reader repairs = new TagRepairs(new StringReader(xml), 2, context)) {
            repairs.transferTo(out);
        }
        return out.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <a b=c/d/> | <a b="c/d"/> | 1 | put quotes around the value of b
            <a><OMS cd='b'></a> | <a><OMS cd='b'/></a> | 4 | closed this <OMS>
            <a>&pi </a> | <a>&pi; </a> | 4 | ended the entity &pi with a semicolon
            <m:a></m:a> | <a></a> | 1 | dropped the undeclared prefix m
            <a xmlns:m='u'/><m:b/> | <a xmlns:m='u'/><b/> | 17 | dropped the undeclared prefix m
            <a p:b='c'/> | <a xmlns:p="urn:phrasebook:undeclared:p" p:b='c'/> | 1 | gave the undeclared prefix p the namespace urn:phrasebook:undeclared:p
            """)
    void eachRepairGivesAWarning(String xml, String expected, int column, String warning) throws IOException {
        assertThat(repaired(xml)).isEqualTo(expected);
        assertThat(warnings).containsExactly("in:3:" + column + ": " + warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<OMS cd='a'> </OMS>",
                "<a b='c=d>'>&pi;</a>",
                "<?pi a=b > &pi ?>",
                "<![CDATA[<a b=c> &pi ]]>",
                "<!-- <a b=c> &pi ",
                "<!DOCTYPE m:a [<!ATTLIST m:a xmlns:m CDATA 'u'>]><m:a/>"
            })
    void whatNeedsNoRepairIsLeftAlone(String xml) throws IOException {
        assertThat(repaired(xml)).isEqualTo(xml);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {4_090, 4_091, 4_092, 4_093, 4_094, 4_095, 4_096})
    void longTextAndCommentsAreNotDamagedWhereTheyAreSplit(int length) throws IOException {
        String filler = " ".repeat(length);
        String xml = "<a>" + filler + "&alpha;<!--" + filler + "--><!--" + filler + "<b c=d>-->";

        assertThat(repaired(xml + "<e f=g>")).isEqualTo(xml + "<e f=\"g\">");
    }
}
