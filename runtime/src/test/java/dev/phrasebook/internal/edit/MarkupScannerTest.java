package dev.phrasebook.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupScannerTest {
    @Test
    void onlyRealTagsCount() {
        String text =
                "before <m:a x='>' y = \"<!--\"><!-- <b> --><![CDATA[</m:a>]]><?pi <c/>?><d/><e >1</e ></m:a> after";

        SourceElement root = MarkupScanner.scan(text, 7);

        assertThat(text.substring(root.end)).isEqualTo(" after");
        assertThat(root.prefix()).isEqualTo("m:");
        assertThat(root.attributes).extracting(SourceElement.Attribute::value).containsExactly(">", "<!--");
        assertThat(root.children).extracting(SourceElement::source).containsExactly("<d/>", "<e >1</e >");
    }

    @Test
    void htmlMayLeaveOutQuotesAndEndTags() {
        SourceElement root = MarkupScanner.scan("<MATH display=block hidden><p>a < b<br></p><ci>x</ci></math>", 0);

        assertThat(root.is("math")).isTrue();
        assertThat(root.attribute("display").value()).isEqualTo("block");
        assertThat(root.children).extracting(SourceElement::source).containsExactly("<p>a < b<br></p>", "<ci>x</ci>");
    }

    @Test
    void theNearestDeclarationHolds() {
        SourceElement root = MarkupScanner.scan("<a xmlns:p='1' cdbase='b' id='i'><b xmlns:p='2'/></a>", 0);

        assertThat(root.children.get(0).declarations()).isEqualTo(Map.of("xmlns:p", "2", "cdbase", "b"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <a><_b/></a>             | <_b/>
            <a><é/></a>              | <é/>
            <a></stray><b/></a>      | <b/>
            <a><b></bc></b></a>      | <b></bc></b>
            <a><!DOCTYPE d><b/></a>  | <b/>
            """)
    void unusualNamesAreTagsAndStrayMarkupIsSkipped(String text, String child) {
        SourceElement root = MarkupScanner.scan(text + "<after/>", 0);
        assertThat(root.source()).isEqualTo(text);
        assertThat(root.children).extracting(SourceElement::source).containsExactly(child);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<a>text", "<a><", "<a><!-- </a>"})
    void textThatBreaksOffIsAnErrorOfTheCaller(String text) {
        assertThatIllegalStateException()
                .isThrownBy(() -> MarkupScanner.scan(text, 0))
                .withMessage("<a> does not end in the text that the parser gave for it");
    }
}
