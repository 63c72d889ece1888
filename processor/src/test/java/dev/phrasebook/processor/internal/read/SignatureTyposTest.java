package dev.phrasebook.processor.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignatureTyposTest {
    private static List<String> report(String type) {
        List<String> messages = new ArrayList<>();
        SignatureTypos.report(
                Parsing.type(type), flaw -> messages.add("flaw: " + flaw), note -> messages.add("note: " + note));
        return messages;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            (mapsto (n-ary Set) (n-ary Set)) | flaw: uses 'n-ary', which sts does not define; did you mean nary?
            (mapsto tensor tensor)           | note: uses 'tensor', which sts does not define
            ($mapsto Set ($mapsto Set Set))  | note: applies 'mapsto', which means nothing here; did you mean <OMS cd="sts" name="mapsto"/>?
            (mapsto Bolean Bolean)           | note: has the type 'Bolean', which takes anything; did you mean Boolean?
            """)
    void eachSuspectNameIsReportedOnce(String type, String message) {
        assertThat(report(type)).containsExactly(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(mapsto (nassoc AbelianGroup) sts.Object)", "(List Polynomial)", "sts.Boolean", "binder"})
    void knownNamesAndUnrelatedVariablesAreAccepted(String type) {
        assertThat(report(type)).isEmpty();
    }
}
