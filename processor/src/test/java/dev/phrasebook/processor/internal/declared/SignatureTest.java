package dev.phrasebook.processor.internal.declared;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignatureTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(set first, truth... rest) -> arithmetic",
                "() -> set",
                "[truth body] -> truth",
                "(unknown culprit) -> error",
                "function",
                "key"
            })
    void parsesItsOwnText(String text) {
        assertThat(Signature.parse(text).text()).isEqualTo(text);
    }

    @Test
    void aRepeatedParameterTakesWhatTheOthersLeave() {
        Signature signature = Signature.parse("(set first, truth... middle, function last) -> set");
        assertThat(signature.sortsOf(1)).isEmpty();
        assertThat(signature.sortsOf(2)).contains(List.of(SortName.SET, SortName.FUNCTION));
        assertThat(signature.sortsOf(4))
                .contains(List.of(SortName.SET, SortName.TRUTH, SortName.TRUTH, SortName.FUNCTION));
        assertThat(signature.arity()).isEqualTo("at least 2 arguments");
    }
}
