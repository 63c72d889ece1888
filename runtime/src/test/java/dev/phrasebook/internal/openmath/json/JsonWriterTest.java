package dev.phrasebook.internal.openmath.json;

import static dev.phrasebook.internal.core.ReaderFixtures.popcorn;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Formula;
import dev.phrasebook.Position;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Variables;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonWriterTest {
    private static String write(Expr<?> expr, boolean pretty) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteSink sink = new ByteSink(out);
        new JsonWriter(sink, pretty, /* share= */ false, Limits.STANDARD).write(new Formula(expr, Position.UNKNOWN));
        sink.flush();
        return out.toString(UTF_8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9007199254740991   | {"kind":"OMI","integer":9007199254740991}
            9007199254740992   | {"kind":"OMI","decimal":"9007199254740992"}
            -9007199254740993  | {"kind":"OMI","decimal":"-9007199254740993"}
            -0.0               | {"kind":"OMF","float":-0.0}
            0f7FF0000000000000 | {"kind":"OMF","hexadecimal":"7FF0000000000000"}
            """)
    void aNumberThatJsonWouldChangeIsWrittenAsAString(String number, String json) {
        assertThat(write(popcorn(number), false))
                .isEqualTo("{\"kind\":\"OMOBJ\",\"openmath\":\"2.0\",\"object\":" + json + "}\n");
    }

    @Test
    void aVeryDeepFormulaIsNotIndented() {
        Expr<?> deepest = popcorn("$f(".repeat(200) + ")".repeat(200));
        Expr<?> tooDeep = Exprs.apply(Variables.any("f"), deepest);

        assertThat(write(deepest, true).lines().count()).isGreaterThan(200);
        assertThat(write(tooDeep, true)).isEqualTo(write(tooDeep, false));
    }
}
