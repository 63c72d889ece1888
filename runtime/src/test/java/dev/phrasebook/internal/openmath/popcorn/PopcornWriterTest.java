package dev.phrasebook.internal.openmath.popcorn;

import static dev.phrasebook.internal.core.ReaderFixtures.popcorn;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Formula;
import dev.phrasebook.Position;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.ByteSink;
import java.io.ByteArrayOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PopcornWriterTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "$a - ($b - $c)",
                "($a + $b) + $c",
                "($a^$b)^$c",
                "(-2)^2",
                "-2^2",
                "-(2*$x)",
                "-2*$x",
                "($a + $b)($c)",
                "binomial($n, 2)",
                "if $a then $b else $c endif",
                "prog1.if($a, $b)",
                "other.if($a, $b, $c)",
                "$'a b'",
                "##other.xml##",
                "##\"other.xml#a\"##",
                "##\"\\\"a\\\"\"##"
            })
    void writesTheBracketsAndQuotesThatAreNeededAndNoMore(String text) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteSink sink = new ByteSink(out);

        new PopcornWriter(sink, Limits.STANDARD).write(new Formula(popcorn(text), Position.UNKNOWN));
        sink.flush();

        assertThat(out.toString(UTF_8)).isEqualTo(text + "\n");
    }
}
