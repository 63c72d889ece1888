package dev.phrasebook.processor.internal.emit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.phrasebook.processor.internal.declared.SortName;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberOverloadsTest {
    private static final Map<Character, TypeName> TYPES = Map.of(
            'A', ModelTypes.exprOf(SortName.ARITHMETIC),
            'E', ModelTypes.ANY,
            'T', ModelTypes.exprOf(SortName.TRUTH),
            'N', ClassName.get(Number.class));

    /**
     * Returns the overloads of a method with the parameters a, b and so on. Each letter is a type: A an arithmetic
     * expression, E any expression, T a truth value and N a plain number. A final * makes the last one varargs.
     */
    private static List<MethodSpec> overloads(String letters) {
        MethodSpec.Builder method =
                MethodSpec.methodBuilder("f").returns(ModelTypes.ANY).varargs(letters.endsWith("*"));
        for (int i = 0; i < letters.replace("*", "").length(); i++) {
            TypeName type = TYPES.get(letters.charAt(i));
            method.addParameter(
                    letters.startsWith("*", i + 1) ? ArrayTypeName.of(type) : type, Character.toString('a' + i));
        }
        return new NumberOverloads(ClassName.get("", "Plain")).of(method.build());
    }

    private static String lettersOf(MethodSpec method) {
        return method.parameters().stream()
                        .map(parameter -> parameter.type() instanceof ArrayTypeName array
                                ? array.componentType()
                                : parameter.type())
                        .flatMap(type -> TYPES.keySet().stream().filter(letter -> type.equals(TYPES.get(letter))))
                        .map(String::valueOf)
                        .collect(joining())
                + (method.varargs() ? "*" : "");
    }

    private static MethodSpec overload(String of, String letters) {
        return overloads(of).stream()
                .filter(method -> lettersOf(method).equals(letters))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            T,   ''
            T*,  ''
            E,   N
            ATE, NTE ATN NTN
            A*,  NA* NN* N NA AN NN NAA ANA AAN NNA NAN ANN NNN
            EE*, NE* NN* N NE EN NN NEE ENE EEN NNE NEN ENN NNN
            TA*, TN TNA TAN TNN TNAA TANA TAAN TNNA TNAN TANN TNNN
            """)
    void everyMixtureOfUpToThreeOperandsHasOneOverload(String original, String expected) {
        assertThat(overloads(original).stream().map(NumberOverloadsTest::lettersOf))
                .containsExactlyInAnyOrder(expected.isEmpty() ? new String[0] : expected.split(" ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ATE  | ATN  | f(a, b, Plain.toExpr(c))                            | false
            A*   | NA   | f(Plain.toExpr(operand1), operand2)                 | false
            A*   | NA*  | f(Plain.toList(first, rest))                        | true
            E*   | NE*  | f(Plain.toList(first, rest))                        | false
            AAA* | NAA* | f(Plain.toExpr(a), b, c)                            | true
            AAA* | NNN* | f(Plain.toExpr(a), Plain.toExpr(b), Plain.toExpr(c)) | false
            """)
    void anOverloadConvertsItsNumbersAndOnlyGenericVarargsAreMarkedSafe(
            String original, String letters, String call, boolean safeVarargs) {
        MethodSpec overload = overload(original, letters);
        assertThat(overload.code()).hasToString("return " + call + ";\n");
        assertThat(overload.annotations().toString().contains("SafeVarargs")).isEqualTo(safeVarargs);
    }
}
