package dev.phrasebook.processor.internal.names;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentifiersTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            unary_minus, UnaryMinus, unaryMinus, UNARY_MINUS, unary_minus
            unaryMinus,  UnaryMinus, unaryMinus, UNARY_MINUS, unaryminus
            CDName,      CDName,     cdName,     CD_NAME,     cdname
            GCD,         GCD,        gcd,        GCD,         gcd
            Units-US,    UnitsUS,    unitsUS,    UNITS_US,    units_us
            pH,          PH,         ph,         PH,          ph
            2d,          _2d,        _2d,        _2D,         _2d
            int,         Int,        int_,       INT,         int_
            null,        Null,       null_,      NULL,        null_
            to_string,   ToString,   toString_,  TO_STRING,   to_string
            java,        Java,       java_,      JAVA,        java_
            com1,        Com1_,      com1_,      COM1_,       com1_
            café,        Cafe,       cafe,       CAFE,        cafe
            xα,          XU03b1,     xu03b1,     X_U03B1,     x_u03b1
            +,           Unnamed,    unnamed,    UNNAMED,     unnamed
            """)
    void everyNameHasALegalAsciiFormOfEachKind(
            String name, String type, String member, String constant, String packageSegment) {
        assertThat(Identifiers.type(name)).isEqualTo(type);
        assertThat(Identifiers.member(name)).isEqualTo(member);
        assertThat(Identifiers.constant(name)).isEqualTo(constant);
        assertThat(Identifiers.packageSegment(name)).isEqualTo(packageSegment);
    }

    @Test
    void aTakenNameGetsTheFirstFreeNumberWhateverItsCase() {
        Set<String> taken = new HashSet<>();
        assertThat(Stream.of("Sum", "SUM", "Sum_3", "sum", "Product").map(name -> Identifiers.unique(name, taken)))
                .containsExactly("Sum", "SUM_2", "Sum_3", "sum_4", "Product");
    }
}
