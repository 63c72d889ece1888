package dev.phrasebook.processor.internal.definitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.processor.internal.declared.Definition;
import dev.phrasebook.processor.internal.declared.Statement;
import dev.phrasebook.processor.internal.formula.InvalidFormulaException;
import dev.phrasebook.processor.internal.formula.Tree;
import dev.phrasebook.processor.internal.formula.TreeText;
import dev.phrasebook.processor.internal.formula.Trees;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitionParserTest {
    private static Definition definition(String tree) throws InvalidFormulaException {
        Statement property = new Statement(1, true, List.of(new Statement.Formula("", TreeText.read(tree))));
        return DefinitionParser.of(property, Tree.Symbol.standard("d.f"));
    }

    @Test
    void theLeftSideGivesTheParametersWhateverTheQuantifierBinds() throws InvalidFormulaException {
        Definition found =
                definition("bind( s:quant1,forall v:y v:x apply( s:relation1,eq apply( s:d,f v:x v:y ) v:y ) )");

        assertThat(found.parameters()).contains(List.of("x", "y"));
        assertThat(found.body()).isEqualTo(new Tree.Variable("y"));
    }

    @Test
    void aConstantHasNoParameters() throws InvalidFormulaException {
        assertThat(definition("apply( s:relation1,eq s:d,f i:1 )").parameters()).isEmpty();
    }

    @Test
    void anEquationHasExactlyTwoSides() {
        assertThatThrownBy(() -> definition("apply( s:relation1,eq s:d,f i:1 i:1 )"))
                .hasMessageStartingWith("it is no equation");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            d.f                                    | it is no equation
            (g d.f 1)                              | it is no equation
            [quant1.exists x (= (d.f x) x)]        | it is no equation
            (= (d.g x) x)                          | its left side is not this symbol
            (= [d.f x x] x)                        | its left side is not this symbol
            """)
    void anyOtherFormIsRejectedWithTheAllowedOnes(String formula, String problem) {
        assertThatThrownBy(() -> definition(TreeText.write(Trees.parse(formula))))
                .hasMessage(problem + "; write f(x, y) = ..., or for a constant f = ...");
    }

    @Test
    void proseMaySurroundTheFormulaButThereMustBeExactlyOne() throws InvalidFormulaException {
        Statement.Piece words = new Statement.Words("That is:");
        Statement.Piece formula = new Statement.Formula("", Trees.parse("(= d.f 1)"));
        Tree.Symbol defined = Tree.Symbol.standard("d.f");
        assertThat(DefinitionParser.of(new Statement(1, true, List.of(words, formula)), defined)
                        .body())
                .isEqualTo(Trees.parse("1"));
        for (List<Statement.Piece> pieces : List.of(List.of(words), List.of(formula, formula))) {
            assertThatThrownBy(() -> DefinitionParser.of(new Statement(1, true, pieces), defined))
                    .hasMessage("<FMP> needs exactly one <OMOBJ>");
        }
    }
}
