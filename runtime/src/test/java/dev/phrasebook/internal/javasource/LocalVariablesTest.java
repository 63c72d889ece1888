package dev.phrasebook.internal.javasource;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Phrasebook;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalVariablesTest {
    private static LocalVariables localsOf(String infix) {
        return new LocalVariables(Phrasebook.standard().parse(infix), new Imports());
    }

    @ParameterizedTest
    @CsvSource({"x + 1, numeric", "!x, logical", "x(1), function", "set1.size(x), set", "x, any", "x && x < 1, any"})
    void aVariableHasTheSortThatAllItsUsesNeed(String infix, String factory) {
        assertThat(localsOf(infix).of("x").declarations()).containsExactly("var x = " + factory + "(\"x\");");
    }

    @ParameterizedTest
    @CsvSource({"Rate, rate", "my count, mycount", "2x, v2x", "α, v", "_, v_", "class, class2", "java, java2"})
    void aNameBecomesALegalIdentifier(String name, String identifier) {
        assertThat(localsOf("0").of(name).text()).isEqualTo(identifier);
    }

    @Test
    void differentNamesGetDifferentIdentifiers() {
        LocalVariables locals = localsOf("0");

        assertThat(Stream.of("x", "X", "x2", "x").map(name -> locals.of(name).text()))
                .containsExactly("x", "x2", "x22", "x");
    }
}
