package dev.phrasebook.internal.mathml.rules;

import static dev.phrasebook.internal.mathml.MathmlTester.MATHML2;
import static dev.phrasebook.internal.mathml.MathmlTester.STANDARD;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Types on operator elements. {@code MathmlTester} explains the notation. */
class TokenRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <union type='multiset'/> | multiset1.union
            <union type='set'/> | union
            <apply><union type='multiset'/>$A $B</apply> | multiset1.union($A, $B)
            <union type='list'/> | union{mathmltypes.type -> mathmltypes.list_type}
            <rem type='integer'/> | remainder{mathmltypes.type -> mathmltypes.integer_type}
            """)
    void theTypeOfASetOperatorChoosesItsSymbol(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <rem type='integer'/> | remainder
            <root type='principal_branch'/> | root
            <root type='principle_branch'/> | root
            <root type='real'/> | root{mathmltypes.type -> mathmltypes.real_type}
            """)
    void mathml2DropsATypeThatTheSymbolImplies(String markup, String object) {
        MATHML2.assertReads(markup, object);
    }
}
