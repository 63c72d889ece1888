package dev.phrasebook.processor.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.processor.internal.formula.InvalidFormulaException;
import dev.phrasebook.processor.internal.formula.TreeText;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <OMI> - 1 000 </OMI>                                                  | i:-1000
            <OMI>-x7F</OMI>                                                       | i:-127
            <OMI>x10000000000000000</OMI>                                         | i:18446744073709551616
            <OMF dec=' .15e1 '/>                                                  | f:3ff8000000000000
            <OMF dec='-0'/>                                                       | f:8000000000000000
            <OMF dec='-INF'/>                                                     | f:fff0000000000000
            <OMF hex='FFF8000000000001'/>                                         | f:fff8000000000001
            <OMSTR> a&lt;b</OMSTR>                                                | t:+a%3Cb
            <OMB> AQ I </OMB>                                                     | b:AQI%3D
            <OMOBJ><OMA><OMV name=' f '/><OMI>1</OMI></OMA></OMOBJ>               | apply( v:f i:1 )
            <OME><OMS cd='d' name='e'/><OMI>1</OMI></OME>                         | error( s:d,e, i:1 )
            <OMBIND><OMV name='b'/><OMBVAR><OMV name='x'/></OMBVAR><OMI>1</OMI></OMBIND> | bind( v:b v:x i:1 )
            <OMA cdbase='a'><OMS cd='d' name='f'/><OMS cdbase='b' cd='d' name='c'/></OMA> | apply( s:d,f,a s:d,c,b )
            <OMATTR><OMATP cdbase='a'><OMS cd='d' name='k'/><OMI>1</OMI></OMATP><OMS cd='d' name='c'/></OMATTR> | attribute( s:d,k,a i:1 s:d,c, )
            <OMATTR><OMATP><OMS cd='d' name='k'/><OMFOREIGN><mi/></OMFOREIGN></OMATP><OMV name='x'/></OMATTR> | v:x
            """)
    void readsEachKindOfObject(String xml, String tree) throws InvalidFormulaException {
        assertThat(TreeText.write(TreeReader.read(Parsing.element(xml)))).isEqualTo(tree);
    }

    /** An X stands for a variable. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <OMS cd='d'/>                                   | <OMS> needs cd and name
            <OMS name='f'/>                                 | <OMS> needs cd and name
            <OMA>X<OMV name=' '/><OMS/></OMA>               | <OMV> needs a name
            <OMOBJ>XX</OMOBJ>                               | <OMOBJ> needs exactly one object
            <OME/>                                          | <OME> is empty
            <OMBIND>XX</OMBIND>                             | <OMBIND> needs a binder, variables and a body
            <OMATTR>X</OMATTR>                              | <OMATTR> needs <OMATP> and an object
            <OMA>X<cn>1</cn></OMA>                          | <cn> is not an OpenMath element
            <OMA>X<OMBVAR/></OMA>                           | <OMBVAR> stands where an object must
            <OMR href='#a'/>                                | it has a reference; put the term itself in place of <OMR>
            <OMI>1.5</OMI>                                  | '1.5' is not an integer
            <OMF/>                                          | <OMF> needs either a decimal in dec, or 16 hexadecimal digits in hex
            <OMF dec='1d'/>                                 | <OMF> needs either a decimal in dec, or 16 hexadecimal digits in hex
            <OMF hex='3FF'/>                                | <OMF> needs either a decimal in dec, or 16 hexadecimal digits in hex
            <OMF dec='1' hex='3FF0000000000000'/>           | <OMF> needs either a decimal in dec, or 16 hexadecimal digits in hex
            <OMB>A?</OMB>                                   | <OMB> needs base 64
            <OME>X</OME>                                    | <OME> must start with a symbol
            <OMBIND>XXX</OMBIND>                            | <OMBIND> needs a binder, then <OMBVAR>, then one body
            <OMBIND>X<OMBVAR>X</OMBVAR>XX</OMBIND>          | <OMBIND> needs a binder, then <OMBVAR>, then one body
            <OMBIND>X<OMBVAR><OMI>1</OMI></OMBVAR>X</OMBIND> | <OMBVAR> may hold only variables
            <OMATTR>XX</OMATTR>                             | <OMATTR> must start with <OMATP>, which holds pairs of a symbol and a value
            <OMATTR><OMATP>X</OMATP>X</OMATTR>              | <OMATTR> must start with <OMATP>, which holds pairs of a symbol and a value
            <OMATTR><OMATP>XX</OMATP>X</OMATTR>             | the key of an attribute must be a symbol
            """)
    void rejectsWhatIsNoObject(String xml, String reason) {
        OpenMathElement element = Parsing.element(xml.replace("X", "<OMV name='x'/>"));
        assertThatThrownBy(() -> TreeReader.read(element))
                .isInstanceOf(InvalidFormulaException.class)
                .hasMessage(reason);
    }
}
