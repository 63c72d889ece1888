package dev.phrasebook.processor.internal.definitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.processor.internal.formula.InvalidFormulaException;
import dev.phrasebook.processor.internal.formula.Tree;
import dev.phrasebook.processor.internal.formula.TreeText;
import dev.phrasebook.processor.internal.formula.Trees;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequiredSymbolsTest {
    private static final String SUM =
            "apply( s:arith1,sum apply( s:interval1,integer_interval i:1 s:nums1,pi ) bind( s:fns1,lambda v:k v:k ) )";
    private static final String CHAIN =
            "apply( s:fns2,predicate_on_list s:relation1,lt apply( s:list1,list v:a v:b v:c ) )";

    private static List<String> needs(String tree, String... constructs) throws InvalidFormulaException {
        return new RequiredSymbols(
                        Set.of(), Set.of(constructs), symbol -> symbol.name().equals("sin"))
                .of(TreeText.read(tree)).stream().map(Tree.Symbol::name).toList();
    }

    @Test
    void aDeclaredConstructHidesItsScaffolding() throws InvalidFormulaException {
        assertThat(needs(SUM)).containsExactly("sum", "integer_interval", "pi", "lambda");
        assertThat(needs(SUM, "SumOrProduct")).containsExactly("pi");
    }

    @Test
    void aChainNeedsItsRelation() throws InvalidFormulaException {
        assertThat(needs(CHAIN)).containsExactly("and", "lt");
        assertThat(needs(CHAIN, "Chain")).containsExactly("lt");
    }

    @Test
    void aNumberNeedsNothing() throws InvalidFormulaException {
        assertThat(needs("apply( s:bigfloat1,bigfloat i:1 i:10 i:-3 )")).isEmpty();
        assertThat(needs("apply( s:nums1,rational i:1 v:x )")).containsExactly("rational");
    }

    @Test
    void onlyTheExtremumOfAListedSetCanBeWrittenAsCases() throws InvalidFormulaException {
        assertThat(needs("apply( s:minmax1,max apply( s:set1,set v:x s:nums1,pi ) )"))
                .containsExactly("max", "pi");
        assertThat(needs("apply( s:minmax1,max v:S )", "Extremum")).isEmpty();
        assertThatThrownBy(() -> needs("apply( s:minmax1,max v:S )"))
                .hasMessage("the min or max of a set whose members are not listed");
    }

    @Test
    void noVocabularyHasAnOperatorAsAValue() {
        assertThatThrownBy(() -> needs("apply( s:calculus1,diff s:transc1,sin )"))
                .hasMessage("the operator transc1.sin as a value");
    }

    /** An empty column declares nothing. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (f nums1.pi)                                                       |                        |         | pi
            (limit1.limit nums1.e limit1.above [fns1.lambda x (d.f x)])        |                        | LimitAt | e f
            (minmax1.max S)                                                    | minmax1.max            |         | max
            (fns2.predicate_on_list d.r (list1.list a b))                      | fns2.predicate_on_list |         | predicate_on_list r list
            (fns2.predicate_on_list d.r (list1.list a b))                      | logic1.and             |         | and r
            (fns2.predicate_on_list d.r L)                                     |                        | Chain   | predicate_on_list r
            (d.f (complex1.complex_polar (bigfloat1.bigfloat 1 10 2) f:0))     |                        |         | f
            (d.f (nums1.based_integer 16 t:FF))                                |                        |         | f
            (complex1.complex_polar (bigfloat1.bigfloat x 10 2) 1)             |                        |         | complex_polar bigfloat
            (complex1.complex_polar (d.f 1) 1)                                 |                        |         | complex_polar f
            """)
    void whatIsRequiredDependsOnTheFormulaAndOnWhatIsDeclared(
            String formula, @Nullable String declared, @Nullable String construct, String names)
            throws InvalidFormulaException {
        RequiredSymbols required = new RequiredSymbols(
                declared == null ? Set.of() : Set.of(Tree.Symbol.standard(declared)),
                construct == null ? Set.of() : Set.of(construct),
                symbol -> false);
        assertThat(required.of(Trees.parse(formula)))
                .extracting(Tree.Symbol::name)
                .containsExactly(names.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (d.f b:AQI%3D)                 | a string or bytes
            (minmax1.min (set1.set))       | the min or max of a set whose members are not listed
            (minmax1.min (set1.union A B)) | the min or max of a set whose members are not listed
            """)
    void whatNoMethodCouldTakeIsRejected(String formula, String reason) {
        assertThatThrownBy(() -> needs(TreeText.write(Trees.parse(formula)))).hasMessage(reason);
    }
}
