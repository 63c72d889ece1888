package dev.phrasebook.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import dev.phrasebook.Diagnostic;
import dev.phrasebook.Dialect;
import dev.phrasebook.Format;
import dev.phrasebook.Limit;
import dev.phrasebook.LimitException;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.cd.arith1.Plus;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.immutables.value.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaModuleTest {
    private static final Phrasebook INFIX = Phrasebook.standard();
    private static final Phrasebook SBML =
            Phrasebook.builder().from(Dialect.SBML_INFIX).build();

    private static final Expr<?> AWKWARD = INFIX.parse(
            "f(123456789012345678901234567890, 9007199254740993, -0.0, 1.0," + " 0.1, 1e-3, NaN, `é \"𝑥\"`)");

    record Law(Expr<?> rate, String after) {}

    record Model(
            Plus total,
            @JsonFormat(shape = JsonFormat.Shape.STRING) List<Expr<?>> rules,
            Map<Variable<?>, Expr<?>> values) {}

    record Holder(Object anything, Expr<?> formula) {}

    record Wrapper(@JsonValue Expr<?> formula) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        Wrapper {}
    }

    @Value.Immutable
    @JsonDeserialize(as = ImmutableEvent.class)
    interface Event {
        Expr<?> trigger();

        List<Expr<?>> assignments();
    }

    private final ObjectMapper mapper = mapperWith(new FormulaModule());

    private static ObjectMapper mapperWith(FormulaModule module) {
        return new ObjectMapper().registerModule(module);
    }

    private static String nested(int levels) {
        return "sin(".repeat(levels) + "x" + ")".repeat(levels);
    }

    @Test
    void aFormulaIsOpenMathJsonWithinTheUsersDocument() throws IOException {
        Law law = new Law(AWKWARD, "z");
        String json = mapper.writeValueAsString(law);
        assertThat(mapper.readTree(json).get("rate")).isEqualTo(mapper.readTree(INFIX.write(AWKWARD, Format.JSON)));
        assertThat(mapper.readValue(json, Law.class)).isEqualTo(law);
        assertThat(mapper.convertValue(law, Law.class)).isEqualTo(law);
        assertThat(mapper.treeToValue(mapper.valueToTree(law), Law.class)).isEqualTo(law);
        mapper.enable(SerializationFeature.INDENT_OUTPUT).disable(SerializationFeature.FAIL_ON_EMPTY_BEANS);
        assertThat(mapper.readValue(mapper.writeValueAsBytes(law), Law.class)).isEqualTo(law);
    }

    @Test
    void aLongFormulaLeavesTheParserAtItsEnd() throws IOException {
        Law law = new Law(INFIX.parse("x + ".repeat(5_000) + "`" + "y".repeat(20_000) + "`"), "z");
        assertThat(mapper.readValue(mapper.writeValueAsString(law), Law.class)).isEqualTo(law);
    }

    @Test
    void aBigIntegerIsExactAsABareNumberToo() throws IOException {
        String digits = "123456789012345678901234567890";
        assertThat(mapper.readValue("{\"kind\":\"OMI\",\"integer\":" + digits + "}", Expr.class))
                .isEqualTo(mapper.readValue(digits, Expr.class))
                .isEqualTo(INFIX.parse(digits));
    }

    @ParameterizedTest
    @CsvSource({"0.0001, 0.0001", "1e-3, 0.001", "12345678.5, 12345678.5", "-0.0, -0.0", "-7, -7", "true, true"})
    void aBareValueIsTheSameDirectlyAndThroughATree(String json, String infix) throws IOException {
        assertThat(mapper.readValue(json, Expr.class))
                .isEqualTo(mapper.treeToValue(mapper.readTree(json), Expr.class))
                .isEqualTo(INFIX.parse(infix));
    }

    @Test
    void aBareNumberThatNoDoubleHoldsIsKeptOrRefused() throws IOException {
        assertThat(mapper.readValue("0.10000000000000000001", Expr.class))
                .isEqualTo(Literals.decimal(new BigDecimal("0.10000000000000000001")));
        assertThatThrownBy(() -> mapper.treeToValue(mapper.readTree("1e400"), Expr.class))
                .hasMessageContaining("write it as a string");
    }

    @Test
    void aKeyThatWouldLoseItsUnitsIsRefused() throws IOException {
        Map<Expr<?>, Integer> byAmount = Map.of(SBML.parse("2 mole"), 1);
        assertThatThrownBy(() -> mapper.writeValueAsString(byAmount)).hasMessageContaining("would drop the units");
        assertThat(mapperWith(new FormulaModule(SBML)).writeValueAsString(byAmount))
                .isEqualTo("{\"2 mole\":1}");
    }

    @Test
    void listsKeysAndNarrowerClassesWork() throws IOException {
        Model model = new Model(
                (Plus) INFIX.parse("a + b"),
                List.of(INFIX.parse("a < 2")),
                Map.of(Variables.any("two words"), Literals.integer(2)));
        String json = mapper.writeValueAsString(model);
        assertThat(json).contains("\"rules\":[\"a < 2\"]", "\"`two words`\":{\"kind\"");
        assertThat(mapper.readValue(json, Model.class)).isEqualTo(model);
        assertThatThrownBy(() -> mapper.readValue("{\"total\": \"a * b\"}", Model.class))
                .hasMessageStartingWith("expected a formula of the class Plus, but this is of the class Times");
    }

    @Test
    void aTypeThatOnlyWrapsAFormulaWorks() throws IOException {
        Wrapper[] wrappers = {new Wrapper(AWKWARD), new Wrapper(INFIX.parse("k * s"))};
        assertThat(mapper.readValue(mapper.writeValueAsString(wrappers), Wrapper[].class))
                .isEqualTo(wrappers);
        assertThatThrownBy(() -> mapper.readValue("{}", Wrapper.class))
                .hasRootCauseInstanceOf(PhrasebookException.class);
    }

    @Test
    void thePhrasebooksOptionsApplyToABareNumberToo() throws IOException {
        ObjectMapper own = mapperWith(new FormulaModule(Phrasebook.builder()
                .rule(INFIX.rule("2.5 -> 7"))
                .limit(Limit.TOKEN_LENGTH, 20)
                .build()));
        assertThat(own.readValue("2.5", Expr.class)).isEqualTo(Literals.integer(7));
        assertThatThrownBy(() -> own.readValue("1." + "1".repeat(100), Expr.class))
                .isInstanceOf(JsonMappingException.class)
                .hasCauseInstanceOf(LimitException.class);
    }

    @Test
    void aFailureUnderKeepGoingNamesWhereItsFormulaStarts() throws IOException {
        List<PhrasebookException> failures = new ArrayList<>();
        ObjectMapper lenient = mapperWith(
                new FormulaModule(Phrasebook.builder().keepGoing(failures::add).build()));
        Law law = lenient.readValue("{\n\"rate\": {\"kind\": \"OMX\"}, \"after\": \"z\"}", Law.class);
        assertThat(law.after()).isEqualTo("z");
        assertThat(failures)
                .map(failure -> failure.position().source())
                .containsExactly("<tokens of the formula at 2:9>");
    }

    @Test
    void anImmutablesValueWorks() throws IOException {
        Event event = ImmutableEvent.builder()
                .trigger(INFIX.parse("t > 1"))
                .addAssignments(AWKWARD)
                .build();
        assertThat(mapper.readValue(mapper.writeValueAsString(event), Event.class))
                .isEqualTo(event);
    }

    @Test
    void typeIdsStayOutsideTheFormula() throws IOException {
        mapper.activateDefaultTyping(
                BasicPolymorphicTypeValidator.builder()
                        .allowIfSubType(Expr.class)
                        .build(),
                ObjectMapper.DefaultTyping.NON_FINAL,
                JsonTypeInfo.As.PROPERTY);
        Holder holder = new Holder(AWKWARD, INFIX.parse("a + b"));
        assertThat(mapper.readValue(mapper.writeValueAsString(holder), Holder.class))
                .isEqualTo(holder);
    }

    @Test
    void infixIsInThePhrasebooksDialectAndWarnsOfWhatItDrops() throws IOException {
        Law law = new Law(SBML.parse("3 mole * log(time)"), "z");
        ObjectMapper sbml = mapperWith(new FormulaModule(SBML).asInfix());
        assertThat(sbml.writeValueAsString(law)).startsWith("{\"rate\":\"3 mole * ");
        assertThat(sbml.readValue(sbml.writeValueAsString(law), Law.class)).isEqualTo(law);
        assertThat(sbml.readValue(mapper.writeValueAsString(law), Law.class)).isEqualTo(law);

        List<Diagnostic> warnings = new ArrayList<>();
        ObjectMapper common = mapperWith(
                new FormulaModule(Phrasebook.builder().onWarning(warnings::add).build()).asInfix());
        assertThat(common.writeValueAsString(SBML.parse("3 mole"))).isEqualTo("\"3\"");
        assertThat(warnings).singleElement().asString().contains("units");
        assertThatThrownBy(() -> common.writeValueAsString(new Law(Literals.bytes(new byte[1]), "z")))
                .isInstanceOf(JsonMappingException.class)
                .hasCauseInstanceOf(PhrasebookException.class)
                .hasMessageContaining("[\"rate\"]");
    }

    /** A ; stands for a line end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"rate": "k * (s"}                                                             | 1 | 10 | column 5 of the formula: this bracket is never closed
            {;"rate": ""}                                                                  | 2 | 9  | expected
            {"rate": {}}                                                                   | 1 | 10 | kind
            {"rate": {"kind":"OMA", "applicant":;  {"kind":"OMS","name":"sin"}}}           | 2 | 3  | cd
            {"rate": [1]}                                                                  | 1 | 10 | expected a formula
            """)
    void aBadFormulaIsJacksonsExceptionAtItsPlace(String json, int line, int column, String reason) {
        assertThatThrownBy(() -> mapper.readValue(json.replace(';', '\n'), Law.class))
                .isInstanceOfSatisfying(JsonMappingException.class, e -> {
                    assertThat(e.getOriginalMessage()).contains(reason);
                    assertThat(List.of(
                                    e.getLocation().getLineNr(), e.getLocation().getColumnNr()))
                            .containsExactly(line, column);
                    assertThat(e.getPathReference()).endsWith("[\"rate\"]");
                });
    }

    @Test
    void malformedJsonIsTheParsersOwnException() {
        assertThatThrownBy(() -> mapper.readValue("{\"kind\": oops}", Expr.class))
                .isInstanceOf(JsonParseException.class);
        assertThatThrownBy(() -> mapper.readValue("{\"kind\": \"OMI\"", Expr.class))
                .isInstanceOf(JsonParseException.class);
    }

    @Test
    void theLimitsOfTheLastModuleHoldInBothForms() throws IOException {
        String json = mapper.writeValueAsString(INFIX.parse(nested(6)));
        ObjectMapper strict = mapperWith(new FormulaModule())
                .registerModule(new FormulaModule(
                        Phrasebook.builder().limit(Limit.DEPTH, 5).build()));
        for (String text : List.of(json, "\"" + nested(6) + "\"")) {
            assertThatThrownBy(() -> strict.readValue(text, Expr.class))
                    .isInstanceOf(JsonMappingException.class)
                    .hasCauseInstanceOf(LimitException.class);
        }
    }

    @Test
    void aDeepFormulaNeedsOnlyJacksonsLimitRaised() throws IOException {
        Expr<?> deep = INFIX.parse(nested(9_000));
        assertThatThrownBy(() -> mapper.writeValueAsString(deep)).hasMessageContaining("StreamWriteConstraints");
        ObjectMapper roomy = new ObjectMapper(JsonFactory.builder()
                        .streamReadConstraints(StreamReadConstraints.builder()
                                .maxNestingDepth(20_000)
                                .build())
                        .streamWriteConstraints(StreamWriteConstraints.builder()
                                .maxNestingDepth(20_000)
                                .build())
                        .build())
                .registerModule(new FormulaModule());
        assertThat(roomy.readValue(roomy.writeValueAsString(deep), Expr.class)).isEqualTo(deep);
    }
}
