package dev.phrasebook.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.phrasebook.Dialect;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaDeserializerTest {
    private final ObjectMapper mapper = new ObjectMapper();

    private Expr<?> read(String json, Class<?> wanted) throws IOException {
        try (JsonParser in = mapper.createParser(json)) {
            in.nextToken();
            return new FormulaDeserializer(Phrasebook.standard(), wanted)
                    .deserialize(in, mapper.getDeserializationContext());
        }
    }

    @Test
    void anObjectIsJsonWhateverThePhrasebookReadsAndNoTokenAfterItIsTaken() throws IOException {
        FormulaDeserializer deserializer =
                new FormulaDeserializer(Phrasebook.builder().from(Dialect.INFIX).build(), Expr.class);
        try (JsonParser in = mapper.createParser("[{\"kind\": \"OMV\", \"name\": \"x\"}, 7]")) {
            in.nextToken();
            in.nextToken();
            assertThat(deserializer.deserialize(in, mapper.getDeserializationContext()))
                    .isEqualTo(Variables.any("x"));
            assertThat(in.nextToken()).isEqualTo(JsonToken.VALUE_NUMBER_INT);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"x + 1\"", "1", "1.5", "true", "{\"kind\": \"OMI\", \"integer\": 1}"})
    void eachFormIsHeldToTheWantedClass(String json) {
        assertThatThrownBy(() -> read(json, Variable.class))
                .hasMessageStartingWith("expected a formula of the class Variable, but this is of the class ");
    }

    @Test
    void aFaultInAStringOfSeveralLinesNamesItsLine() {
        assertThatThrownBy(() -> read("\"(a +\\n  b + * c)\"", Expr.class))
                .hasMessageStartingWith("line 2, column 7 of the formula: ");
    }

    @Test
    void anArrayIsNoFormula() {
        assertThatThrownBy(() ->
                        new ObjectMapper().registerModule(new FormulaModule()).readValue(" [1]", Expr.class))
                .isInstanceOfSatisfying(MismatchedInputException.class, failure -> {
                    assertThat(failure.getOriginalMessage())
                            .isEqualTo(
                                    "expected a formula, as an object of OpenMath JSON or a string of infix, but here is START_ARRAY");
                    assertThat(failure.getLocation().getColumnNr()).isEqualTo(2);
                });
    }

    /** Java 17 prints this double as 1.9999999999999998E23. */
    @Test
    void theShortestSpellingOfADoubleIsAFloat() throws IOException {
        assertThat(read("2e23", Expr.class)).isEqualTo(Literals.real(Double.parseDouble("2e23")));
    }
}
