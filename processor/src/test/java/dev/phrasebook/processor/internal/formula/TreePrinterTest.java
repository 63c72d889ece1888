package dev.phrasebook.processor.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreePrinterTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            apply( s:arith1,minus apply( s:arith1,minus v:a v:b ) apply( s:arith1,plus v:c v:d ) ) # a - b - (c + d)
            apply( s:arith1,power apply( s:arith1,power i:-2 v:b ) v:c )                          # ((-2)^b)^c
            apply( s:arith1,unary_minus apply( s:arith1,times v:a v:b ) )                         # -(a * b)
            apply( s:logic1,not v:a v:b )                                                         # not(a, b)
            apply( s:arith1,plus v:a )                                                            # plus(a)
            apply( s:arith1,plus,urn%3Ab v:a s:own,c,urn%3Ab )                                    # arith1.plus(a, c)
            apply( bind( s:fns1,lambda v:x attribute( s:a,k t:v v:x ) ) t:s )                     # lambda(x, x)("s")
            """)
    void bracketsOnlyWhatNeedsIt(String tree, String shown) {
        assertThat(new TreePrinter("own").print(TreeText.read(tree))).isEqualTo(shown);
    }
}
