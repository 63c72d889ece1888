package dev.phrasebook.jackson;

import static com.fasterxml.jackson.annotation.JsonFormat.Shape.OBJECT;
import static com.fasterxml.jackson.annotation.JsonFormat.Shape.STRING;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.phrasebook.Limit;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaSerializerTest {
    record Shapes(
            Expr<?> plain,
            @JsonFormat(shape = STRING) Expr<?> string,
            @JsonFormat(shape = OBJECT) Expr<?> object) {}

    private static ObjectMapper mapperWith(Phrasebook phrasebook, boolean asInfix) {
        return new ObjectMapper()
                .registerModule(new SimpleModule().addSerializer(new FormulaSerializer(phrasebook, asInfix)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPropertysShapeCountsBeforeTheDefault(boolean asInfix) {
        Expr<?> x = Variables.any("x");
        JsonNode written = mapperWith(Phrasebook.standard(), asInfix).valueToTree(new Shapes(x, x, x));
        assertThat(written.get("string").textValue()).isEqualTo("x");
        assertThat(written.at("/object/object/name").textValue()).isEqualTo("x");
        assertThat(written.get("plain")).isEqualTo(written.get(asInfix ? "string" : "object"));
    }

    /** By default Jackson reads no string of more than 20 million characters. */
    @Test
    void jacksonsLimitsOnReadingDoNotHinderWriting() {
        int length = 20_000_001;
        Phrasebook roomy =
                Phrasebook.builder().limit(Limit.TOKEN_LENGTH, length).build();
        JsonNode written = mapperWith(roomy, /* asInfix= */ false).valueToTree(Literals.string("a".repeat(length)));
        assertThat(written.at("/object/string").textValue().length()).isEqualTo(length);
    }
}
