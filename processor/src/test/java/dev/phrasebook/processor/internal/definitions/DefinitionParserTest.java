package dev.phrasebook.processor.internal.definitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.processor.internal.declared.Definition;
import dev.phrasebook.processor.internal.declared.Statement;
import dev.phrasebook.processor.internal.formula.InvalidFormulaException;
import dev.phrasebook.processor.internal.formula.Tree;
import dev.phrasebook.processor.internal.formula.TreeText;
import java.util.List;
import org.junit.jupiter.api.Test;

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
}
