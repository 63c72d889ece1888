package dev.phrasebook.jackson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class TokenLinesTest {
    private static JsonParser atFirstToken(String json) throws IOException {
        JsonParser parser = new JsonFactory().createParser(json);
        parser.nextToken();
        return parser;
    }

    @Test
    void eachTokenHasALineAndNumbersKeepTheirDigits() throws IOException {
        JsonParser parser = atFirstToken("{\"a\": [-0.0, 0.10000000000000000001, \"x\\ny\"]} 7");
        TokenLines lines = new TokenLines(parser);
        assertThat(new String(lines.readAllBytes(), UTF_8).lines())
                .containsExactly("{", "\"a\"", ":[", "-0.0", ",0.10000000000000000001", ",\"x\\ny\"", "]", "}");
        assertThat(lines.originOf(4, JsonLocation.NA).getColumnNr()).isEqualTo(8);
        assertThat(lines.originOf(0, JsonLocation.NA)).isSameAs(JsonLocation.NA);
        assertThat(parser.nextToken()).isEqualTo(JsonToken.VALUE_NUMBER_INT);
    }

    @Test
    void aStartThatWasTakenAlreadyIsPutBack() throws IOException {
        JsonParser parser = atFirstToken("{\"a\": 1} 7");
        parser.nextToken();
        assertThat(new String(new TokenLines(parser).readAllBytes(), UTF_8).lines())
                .containsExactly("{", "\"a\"", ":1", "}");
        assertThat(parser.nextToken()).isEqualTo(JsonToken.VALUE_NUMBER_INT);
    }

    @Test
    void tokensAreOnlyTakenAsTheTextIsRead() throws IOException {
        JsonParser parser = atFirstToken("{\"a\": [" + "1,".repeat(100_000) + "1]}");
        assertThat(new TokenLines(parser).read()).isEqualTo('{');
        assertThat(parser.currentLocation().getCharOffset()).isLessThan(10_000);
    }
}
