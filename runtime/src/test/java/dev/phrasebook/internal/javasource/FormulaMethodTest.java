package dev.phrasebook.internal.javasource;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.model.Variables;
import java.io.ByteArrayOutputStream;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaMethodTest {
    @Test
    void aDeepSubtermThatRepeatsGetsOneMethod() {
        String deep = "sin(".repeat(Code.MAX_DEPTH + 1) + "x" + ")".repeat(Code.MAX_DEPTH + 1);
        Phrasebook phrasebook = Phrasebook.standard();

        assertThat(phrasebook.write(phrasebook.parse(deep + " + " + deep), Format.JAVA))
                .contains("return plus(part1().asArithmetic(), part1().asArithmetic());")
                .doesNotContain("part2");
    }

    @ParameterizedTest
    @CsvSource({"10, List.of(", "11, List.<Expr<?>>of("})
    void theTypeOfALongListIsStated(int length, String start) {
        JavaSourceEncoder owner = new JavaSourceEncoder(new ByteSink(new ByteArrayOutputStream()), Limits.STANDARD);
        FormulaMethod method = new FormulaMethod(owner, Variables.any("x"), Limits.STANDARD);

        assertThat(method.list("Expr<?>", Collections.nCopies(length, Code.of("x")))
                        .text())
                .isEqualTo(start + "x, ".repeat(length - 1) + "x)");
    }
}
