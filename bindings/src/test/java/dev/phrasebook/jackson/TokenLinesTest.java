package dev.phrasebook.jackson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.EOFException;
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

    @Test
    void readingByteByByteGivesTheSameTextAndALineBeyondItHasNoOrigin() throws IOException {
        TokenLines lines = new TokenLines(atFirstToken("{}"));
        assertThat(new int[] {lines.read(), lines.read(), lines.read(), lines.read(), lines.read()})
                .containsExactly('{', '\n', '}', '\n', -1);
        assertThat(lines.read(new byte[1], 0, 0)).isZero();
        assertThat(lines.originOf(3, JsonLocation.NA)).isSameAs(JsonLocation.NA);
    }

    @Test
    void aNumberThatStrictJsonForbidsIsSpeltAnew() throws IOException {
        JsonParser parser = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
                .build()
                .createParser("{\"a\": .5}");
        parser.nextToken();
        assertThat(new String(new TokenLines(parser).readAllBytes(), UTF_8).lines())
                .containsExactly("{", "\"a\"", ":0.5", "}");
    }

    @Test
    void tokensThatEndInsideTheObjectAreAFailureOfTheParser() throws IOException {
        try (TokenBuffer tokens = new TokenBuffer(null, false)) {
            tokens.writeStartObject();
            TokenLines lines = new TokenLines(tokens.asParserOnFirstToken());
            assertThatThrownBy(lines::read).hasMessage("the document ends within a formula");
            assertThatThrownBy(lines::rethrowParserFailure).isInstanceOf(EOFException.class);
        }
    }
}
