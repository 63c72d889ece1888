package dev.phrasebook.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variables;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperandAlignmentTest {
    /** Each letter is a variable, and each step is shown as its two letters, with a dot for none. */
    @ParameterizedTest
    @CsvSource({"abcd, axd, aa bx c. dd", "ab, xaby, .x aa bb .y", "aab, ab, aa a. bb", "abc, ca, a. b. cc .a"})
    void equalOperandsArePairedFirst(String before, String after, String steps) {
        assertThat(OperandAlignment.of(variables(before), variables(after)))
                .map(step -> "" + ("." + before).charAt(step.before() + 1) + ("." + after).charAt(step.after() + 1))
                .containsExactly(steps.split(" ", -1));
    }

    private static List<Expr<?>> variables(String letters) {
        return letters.chars()
                .<Expr<?>>mapToObj(letter -> Variables.any(Character.toString(letter)))
                .toList();
    }
}
