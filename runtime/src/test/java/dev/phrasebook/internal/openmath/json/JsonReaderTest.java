package dev.phrasebook.internal.openmath.json;

import static dev.phrasebook.internal.core.ReaderFixtures.contextWith;
import static dev.phrasebook.internal.core.ReaderFixtures.failingAfter;
import static dev.phrasebook.internal.core.ReaderFixtures.faultOf;
import static dev.phrasebook.internal.core.ReaderFixtures.onlyFormula;
import static dev.phrasebook.internal.core.ReaderFixtures.outcomesOf;
import static dev.phrasebook.internal.core.ReaderFixtures.popcorn;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Limit;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.DecodedText;
import dev.phrasebook.internal.io.PeekedBytes;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Variables;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonReaderTest {
    private static final String X = "{\"kind\":\"OMV\",\"name\":\"x\"}";

    private static JsonReader reader(String json, Limits limits) throws IOException {
        return new JsonReader(DecodedText.of(json), contextWith(limits));
    }

    private static Expr<?> read(String json) throws IOException {
        return onlyFormula(reader(json, Limits.STANDARD));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"kind":"OMI","integer":-120}                                              | -120
            {"kind":"OMI","integer":12.0}                                              | 12
            {"kind":"OMI","integer":0.0}                                               | 0
            {"kind":"OMI","integer":1.0}                                               | 1
            {"kind":"OMI","integer":1.5e21}                                            | 1500000000000000000000
            {"kind":"OMI","decimal":"-120"}                                            | -120
            {"kind":"OMI","hexadecimal":"-x78"}                                        | -120
            {"kind":"OMF","float":2}                                                   | 2.0
            {"kind":"OMF","decimal":"-INF"}                                            | 0fFFF0000000000000
            {"kind":"OMF","hexadecimal":"4004000000000000"}                            | 2.5
            {"kind":"OMB","bytes":[1,0,255]}                                           | %AQD/%
            {"kind":"OMB","base64":"AQD/"}                                             | %AQD/%
            {"name":"b","cd":"a","kind":"OMS"}                                         | a.b
            {"kind":"OMA","applicant":{"kind":"OMV","name":"f"}}                       | $f()
            {"kind":"OME","cdbase":"urn:x","error":{"kind":"OMS","cd":"a","name":"b"}} | <urn:x>a.b!()
            """)
    void readsEachSpellingOfTheStandard(String json, String expected) throws IOException {
        assertThat(read(json)).isEqualTo(popcorn(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {"name":"x"}                               | 1  | this object needs the key "kind"
            {"kind":7}                                 | 9  | expected a string, not '7'
            {"kind":"OMBIN"}                           | 9  | 'OMBIN' is not a kind that can stand here; did you mean "OMBIND"?
            {"kind":"variable"}                        | 9  | 'variable' is not a kind that can stand here
            {"kind":"OMOBJ","object":{"kind":"OMOBJ"}} | 34 | 'OMOBJ' is not a kind that can stand here
            {"kind":"OMOBJ","object":null}             | 26 | expected an OpenMath object, not 'null'
            {"kind":"OMOBJ","object":[]}               | 26 | expected an OpenMath object here
            {"kind":"OMV","nmae":"x"}                  | 22 | OMV has no key 'nmae'; did you mean "name"?
            {"kind":"OMV","name":"x","name":"y"}       | 33 | the key 'name' is given twice
            {"kind":"OMI"}                             | 1  | OMI needs exactly one of the keys decimal, hexadecimal, integer
            {"kind":"OMB","bytes":[],"base64":""}      | 1  | OMB needs exactly one of the keys base64, bytes
            {"kind":"OMI","integer":"1"}               | 25 | expected a number, not '1'
            {"kind":"OMI","integer":1.5}               | 25 | expected an integer, not '1.5'
            {"kind":"OMI","integer":1e-9999999}        | 25 | expected an integer, not '1e-9999999'
            {"kind":"OMI","integer":1e9999999999}      | 25 | expected an integer, not '1e9999999999'
            {"kind":"OMI","decimal":"x1F"}             | 25 | expected an integer, not 'x1F'
            {"kind":"OMI","hexadecimal":"31"}          | 29 | expected an integer such as "x1F", not '31'
            {"kind":"OMF","decimal":"one"}             | 25 | expected a decimal, not 'one'
            {"kind":"OMF","hexadecimal":"3FF"}         | 29 | expected 16 hexadecimal digits, not '3FF'
            {"kind":"OMB","bytes":"AQ=="}              | 23 | expected an array, not 'AQ=='
            {"kind":"OMB","bytes":[0,256]}             | 26 | expected a byte from 0 to 255, not '256'
            {"kind":"OMB","bytes":[-1]}                | 24 | expected a byte from 0 to 255, not '-1'
            {"kind":"OMB","bytes":[1.5]}               | 24 | expected a byte from 0 to 255, not '1.5'
            {"kind":"OMB","bytes":[4294967297]}        | 24 | expected a byte from 0 to 255, not '4294967297'
            {"kind":"OMATTR","attributes":[[1]]}       | 32 | expected a pair of key and value here
            """)
    void aWrongObjectIsReportedWhereItIsWrongAndTheNextIsStillRead(String json, int column, String message)
            throws IOException {
        assertThat(outcomesOf(reader("\n" + json + X, Limits.STANDARD)))
                .containsExactly("in:2:" + column + ": " + message, Variables.any("x"));
    }

    @Test
    void formulasMayStandInArraysButNotInNestedOnes() throws IOException {
        Expr<?> x = Variables.any("x");

        assertThat(outcomesOf(reader("[" + X + "," + X + "] [] " + X + "\n[[" + X + "]]", Limits.STANDARD)))
                .containsExactly(x, x, x, "in:2:2: expected an OpenMath object here");
    }

    @Test
    void foreignContentThatIsNoStringIsKeptAsJsonWithItsOwnDigits() throws IOException {
        String json = """
                {"kind": "OMFOREIGN", "encoding": "application/json",
                 "foreign": {"b": [1.50, true, null, "q\\"uote"], "a": {}}}
                """;

        assertThat(read(json))
                .isEqualTo(Foreign.of("application/json", "{\"b\":[1.50,true,null,\"q\\\"uote\"],\"a\":{}}"));
    }

    @Test
    void anExponentCannotMakeAnIntegerFarLongerThanTheLimit() throws IOException {
        assertThat(outcomesOf(
                        reader("{\"kind\":\"OMI\",\"integer\":1e99}", Limits.STANDARD.with(Limit.TOKEN_LENGTH, 20))))
                .containsExactly("in:1:1: a token goes past the length limit of 20; raise it with --max-token-length");
    }

    /** A depth or node limit of 1 allows 1004 levels or containers of JSON. The reader stops at the next one. */
    @Test
    void tooMuchJsonIsRefusedBeforeItIsAllInMemory() {
        assertThat(faultOf(() -> reader("{\"a\":\n" + "[".repeat(2_000), Limits.STANDARD.with(Limit.DEPTH, 1))
                        .next()))
                .isEqualTo("in:2:1004: nesting goes past the depth limit of 1; raise it with --max-depth");
        assertThat(faultOf(() -> reader("{\"a\":[" + "\n{},".repeat(2_000), Limits.STANDARD.with(Limit.NODES, 1))
                        .next()))
                .isEqualTo(
                        "in:1004:1: the formula, with references expanded, goes past the limit of 1 nodes; raise it with --max-nodes");
    }

    @Test
    void malformedJsonIsReportedWithoutTheParsersOwnLocation() {
        assertThat(faultOf(() -> read("\n{\"kind\":\"OMV\"")))
                .isEqualTo("in:2:14: malformed JSON: Unexpected end-of-input: expected close marker for Object");
    }

    @Test
    void aFailedReadIsReportedAfterTheFormulasBeforeIt() throws IOException {
        DecodedText text = DecodedText.of(PeekedBytes.of(failingAfter((X + "\n").getBytes(UTF_8))));
        JsonReader reader = new JsonReader(text, contextWith(Limits.STANDARD));

        assertThat(reader.next().conversion().get()).isEqualTo(Variables.any("x"));
        assertThat(faultOf(reader::next)).matches("in:2:\\d+: cannot be read: the disk is gone");
    }
}
