package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.math.Maths;
import example.python.Python;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Python itself judges what examples/python writes. */
class PythonExampleTest {
    private static String python(String program) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder("python3", "-c", program)
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException notInstalled) {
            return Assumptions.abort("python3 is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.strip();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <apply><power/><cn>-2</cn><cn>2</cn></apply>                                              | 4.0
            <apply><minus/><cn>1</cn><apply><minus/><cn>2</cn><cn type='rational'>1<sep/>2</cn></apply></apply> | -0.5
            <apply><log/><logbase><cn>2</cn></logbase><cn>8</cn></apply>                               | 3.0
            <apply><rem/><cn>-7</cn><cn>2</cn></apply>                                                | -1.0
            <apply><lt/><cn>1</cn><cn>3</cn><cn>2</cn></apply>                                        | False
            <apply><xor/><true/><true/><true/></apply>                                                | True
            <apply><max/><cn>30</cn></apply>                                                          | 30.0
            <apply><min/><cn>3</cn><cn>2</cn></apply>                                                 | 2.0
            <piecewise><otherwise><cn>2</cn></otherwise><piece><cn>1</cn><true/></piece></piecewise>   | 1.0
            <apply><lambda><bvar><ci>in</ci></bvar><bvar><ci>a) b</ci></bvar><ci>in</ci></lambda><cn>5</cn><cn>6</cn></apply> | 5.0
            """)
    void givesTheValue(String mathml, String value) throws Exception {
        String expression = new Python().translate(Phrasebook.standard().read(mathml));

        assertThat(python("import math; print(" + expression + ")"))
                .as(expression)
                .isEqualTo(value);
    }

    @Test
    void namesWhatItCannotTranslate() {
        assertThatThrownBy(() -> new Python().translate(Maths.gcd(4, 6)))
                .hasMessage("arith1.gcd is outside the vocabulary Models");
    }

    @Test
    void isShort() throws IOException {
        assertThat(Files.readAllLines(Path.of("../examples/python/src/main/java/example/python/Python.java")))
                .hasSizeLessThanOrEqualTo(150);
    }
}
