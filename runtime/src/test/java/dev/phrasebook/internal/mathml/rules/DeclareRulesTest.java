package dev.phrasebook.internal.mathml.rules;

import static dev.phrasebook.internal.mathml.MathmlTester.STANDARD;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Declarations of types and values. {@code MathmlTester} explains the notation. */
class DeclareRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <declare type='fn'>$f</declare>$f | $f{mathmltypes.type -> mathmltypes.fn_type}
            <declare><ci type='real'>x</ci></declare>$x | $x{mathmltypes.type -> mathmltypes.real_type}
            <declare type='real'><csymbol cd='a'>c</csymbol></declare><csymbol cd='a'>c</csymbol> | a.c{mathmltypes.type -> mathmltypes.real_type}
            <declare>$a %1</declare><declare>$b<list>$a</list></declare>$b | [1]
            # The token's own type wins, but the other declared attributes stay.
            <declare type='real' class='c'>$x</declare><ci type='integer'>x</ci> | $x{mathmltypes.type -> mathmltypes.integer_type, mathmlattr.class -> "c"}
            """)
    void aDeclarationAppliesToLaterFormulas(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <declare type='real'>$x</declare> | $x{mathmltypes.type -> mathmltypes.real_type}
            <declare>$x %1</declare> | $x = 1
            """)
    void aDeclarationThatNothingFollowsIsAFormula(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^<declare><csymbol cd='a'>c</csymbol>%1</declare>$x | <declare> can give a value only to a <ci>
            ^<declare/>$x | <declare> needs a <ci> or <csymbol>, and then at most a value
            ^<declare>%1</declare>$x | <declare> needs a <ci> or <csymbol>, and then at most a value
            ^<declare>$x %1 %2</declare> | <declare> needs a <ci> or <csymbol>, and then at most a value
            """)
    void refusesABadDeclaration(String markup, String message) {
        STANDARD.assertRefuses(markup, message);
    }
}
