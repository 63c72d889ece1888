package dev.phrasebook.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlopeBuilderTest {
    private final Graphs graphs = new Graphs();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^4      | (x * x) * (x * x)
            x^5      | (x * x) * (x * x) * x
            -x / y^2 | -((x / y) * (1 / y))
            x^17     | x^17
            x^2.5    | x^2.5
            x^y      | x^y
            """)
    void multipliesWhereThatCostsAtMostADigit(String slope, String computed) {
        assertThat(graphs.node(slope, () -> new SlopeBuilder(graphs.graph))).isSameAs(graphs.node(computed));
    }
}
