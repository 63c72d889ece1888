package dev.phrasebook.internal.mathml.rules;

import static dev.phrasebook.internal.mathml.MathmlTester.STANDARD;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The text of numbers. {@code MathmlTester} explains the notation. */
class NumberRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <cn type='e-notation'>1.5e3</cn> | bigfloat1.bigfloat(1.5, 10, 3)
            <cn type='e-notation'>2E-3</cn> | bigfloat1.bigfloat(2, 10, -3)
            <cn type='e-notation'>2<sep/>3.0</cn> | bigfloat1.bigfloat(2, 10, 3)
            <cn type='e-notation'>2<sep/>0.5</cn> | bigfloat1.bigfloat(2, 10, 0.5)
            <cn type='e-notation'>2<sep/>1e18</cn> | bigfloat1.bigfloat(2, 10, 1.0e18)
            <cn type='real'>INF</cn> | 0f7FF0000000000000
            <cn>−3</cn> | -3
            <cn base='10'>12</cn> | 12
            <cn base='16'>-7f</cn> | nums1.based_integer(16, "-7f")
            <cn base='2'>1.01</cn> | nums1.based_float(2, "1.01")
            # No digits are defined for a base above 36, so they are not checked.
            <cn base='60'>12:30</cn> | nums1.based_integer(60, "12:30")
            <cn base='16' type='hexdouble'>3FF0000000000000</cn> | 1.0
            <cn base='16' type='constant'>π</cn> | pi
            <cn type='constant'>c</cn> | $c{mathmltypes.type -> mathmltypes.constant_type}
            """)
    void readsANumberByItsTypeAndBase(String markup, String object) {
        STANDARD.assertReads(markup, object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ^<cn/> | <cn> is empty, or has an empty part; expected a number
            ^<cn type='rational'>1<sep/></cn> | <cn> is empty, or has an empty part; expected a number
            ^<cn type='rational'>1/2</cn> | a <cn> of type rational needs two parts with <sep/> between, not '1/2'
            ^<cn type='e-notation'>12</cn> | a <cn> of type e-notation needs two parts with <sep/> between, not '12'
            ^<cn type='e-notation'>aeb</cn> | a <cn> of type e-notation needs two parts with <sep/> between, not 'aeb'
            ^<cn type='hexdouble'>3FF</cn> | a hexdouble is exactly 16 hexadecimal digits, not '3FF'
            ^<cn base='1'>0</cn> | the base '1' is not an integer of at least 2
            ^<cn base='hex'>0</cn> | the base 'hex' is not an integer of at least 2
            ^<cn base='2'>12</cn> | '12' is not a number in base 2
            ^<cn base='2'>-.</cn> | '-.' is not a number in base 2
            ^<cn base='16'>１</cn> | '１' is not a number in base 16
            ^<cn type='integer'>1.5</cn> | '1.5' is not an integer; use type="real"
            ^<cn>3,14</cn> | '3,14' is not a number; write a decimal point, and no comma
            ^<cn>7F</cn> | '7F' is not a number; use <ci> for a name, or give the base
            """)
    void refusesWhatIsNoNumber(String markup, String message) {
        STANDARD.assertRefuses(markup, message);
    }
}
