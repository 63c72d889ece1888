package dev.phrasebook.processor.internal.definitions;

import static dev.phrasebook.processor.internal.declared.Declarations.defining;
import static dev.phrasebook.processor.internal.declared.Declarations.dictionary;
import static dev.phrasebook.processor.internal.declared.Declarations.library;
import static dev.phrasebook.processor.internal.declared.Declarations.symbol;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.processor.internal.declared.Cd;
import dev.phrasebook.processor.internal.declared.CdSymbol;
import dev.phrasebook.processor.internal.declared.Definition;
import dev.phrasebook.processor.internal.declared.ImmutableCdSymbol;
import dev.phrasebook.processor.internal.declared.Statement;
import dev.phrasebook.processor.internal.formula.Tree;
import dev.phrasebook.processor.internal.formula.Trees;
import dev.phrasebook.processor.internal.read.RecordedFindings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DefinitionCheckerTest {
    private static final Map<String, Map<String, String>> COMPILED = Map.of(
            "arith1", Map.of("plus", "(arithmetic... operands) -> arithmetic"),
            "transc1", Map.of("sin", "(arithmetic x) -> arithmetic"),
            "logic1", Map.of("true", "truth", "not", "(truth p) -> truth"),
            "minmax1", Map.of("min", "(set members) -> arithmetic", "max", "(set members) -> arithmetic"),
            "fns1", Map.of("lambda", "[unknown body] -> function"),
            "piece1",
                    Map.of(
                            "piecewise", "(unknown... cases) -> unknown",
                            "piece", "(unknown value, truth condition) -> unknown",
                            "otherwise", "(unknown value) -> unknown"));
    private static final String UNARY = "(arithmetic x) -> arithmetic";

    private final RecordedFindings recorded = new RecordedFindings();

    private List<CdSymbol> check(Cd... dictionaries) {
        SignatureTable.Compiled compiled = (base, name) ->
                base.equals(Tree.Symbol.STANDARD_BASE) ? Optional.ofNullable(COMPILED.get(name)) : Optional.empty();
        return DefinitionChecker.check(library(dictionaries), compiled, recorded.findings())
                .dictionaries()
                .get(0)
                .symbols();
    }

    private Optional<Definition> definitionOf(ImmutableCdSymbol declared, String formula) {
        return check(dictionary("d", declared.withFormalProperties(defining(7, formula))))
                .get(0)
                .definition();
    }

    private void assertLeftOut(String reason) {
        assertThat(recorded.messages()).containsExactly("mild d.ocd:7: this definition of 'f' is left out: " + reason);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(minmax1.min x)",
                "(minmax1.max 30)",
                "([fns1.lambda y (transc1.sin y)] x)",
                "([fns1.lambda x (logic1.not x)] logic1.true)",
                "((arith1.plus transc1.sin transc1.sin) x)",
                "(elsewhere.g t:text)",
                "(piece1.piecewise (piece1.piece x logic1.true) (piece1.otherwise elsewhere.c))",
                "(piece1.piecewise (piece1.otherwise elsewhere.c))",
                "attribute( a.key logic1.true f:0 )"
            })
    void aBodyOfTheRightSortBecomesALambda(String body) {
        assertThat(definitionOf(symbol("f", UNARY), "(= (d.f x) " + body + ")").map(Definition::meaning))
                .contains(Trees.parse("[fns1.lambda x " + body + "]"));
        assertThat(recorded.messages()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            (arith1.plus [fns1.lambda y y] y)                | the variable 'y' is free; make it an argument on the left side
            (transc1.exp x)                                  | transc1 has no symbol 'exp'; correct the name
            s:d,c,urn%3Ab                                    | d.c has the base urn:b here; give it cdbase="http://www.openmath.org/cd"
            (fns1.lambda x)                                  | fns1.lambda must bind variables
            ([fns1.lambda y y] x x)                          | 'lambda(y, y)' is called with the wrong number of arguments
            (x 1)                                            | 'x' is a number or the like, so it cannot be applied
            (minmax1.max logic1.true)                        | 'true' is a truth value, but as an argument of minmax1.max must be a set
            (transc1.sin transc1.sin)                        | 'sin' is a function, but as an argument of transc1.sin must be a number or the like
            (arith1.plus transc1.sin 1)                      | its right side is a function, but must be a number or the like
            (piece1.piecewise (piece1.otherwise logic1.true)) | its right side is a truth value, but must be a number or the like
            """)
    void aBodyThatBreaksASignatureIsLeftOut(String body, String reason) {
        assertThat(definitionOf(symbol("f", UNARY), "(= (d.f x) " + body + ")")).isEmpty();
        assertLeftOut(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''          | key                              | only an operator or a constant can be defined
            application | (unknown... operands) -> unknown | the symbol is an operator, so apply it to variables on the left side
            ''          | (set... operands) -> unknown     | the symbol is an operator, so apply it to variables on the left side
            """)
    void onlyWhatMayBeAConstantCanBeDefinedWithoutArguments(String role, String signature, String reason) {
        assertThat(definitionOf(symbol("f", signature).withRole(role), "(= d.f 1)"))
                .isEmpty();
        assertLeftOut(reason);
    }

    @Test
    void aLongTermIsCutInTheMessage() {
        definitionOf(symbol("f", "truth"), "(= d.f (logic1.not " + "9".repeat(61) + "))");
        assertLeftOut("'" + "9".repeat(60)
                + "...' is a number or the like, but as an argument of logic1.not must be a truth value");
    }

    @Test
    void theFirstValidDefinitionIsUsedAndTheOthersStayProperties() {
        Statement invalid = defining(2, "(= d.f y)");
        Statement late = defining(4, "(= d.f 2)");
        CdSymbol declared = symbol("f", "arithmetic").withFormalProperties(invalid, defining(3, "(= d.f 1)"), late);
        CdSymbol checked = check(dictionary("d", declared)).get(0);
        assertThat(checked.definition().map(Definition::meaning)).contains(Trees.parse("1"));
        assertThat(checked.formalProperties()).containsExactly(invalid, late);
        assertThat(recorded.messages())
                .containsExactly(
                        "mild d.ocd:2: this definition of 'f' is left out: the variable 'y' is free; make it an argument on the left side",
                        "mild d.ocd:4: this definition of 'f' is left out: an earlier one is used; join the two in a piecewise, or take kind=\"defining\" off one");
    }

    @Test
    void aCycleIsFoundAcrossDictionariesAndSparesItsUsers() {
        List<CdSymbol> checked = check(
                dictionary(
                        "d",
                        symbol("user", "set").withFormalProperties(defining(1, "(= d.user d.a)")),
                        symbol("a", "set").withFormalProperties(defining(2, "(= d.a e.b)"))),
                dictionary("e", symbol("b", "set").withFormalProperties(defining(3, "(= e.b d.a)"))));
        assertThat(checked).extracting(one -> one.definition().isPresent()).containsExactly(true, false);
        assertThat(recorded.messages())
                .containsExactly(
                        "mild d.ocd:2: this definition of 'a' is left out: it goes round in a circle: d.a -> e.b -> d.a",
                        "mild e.ocd:3: this definition of 'b' is left out: it goes round in a circle: e.b -> d.a -> e.b");
    }
}
