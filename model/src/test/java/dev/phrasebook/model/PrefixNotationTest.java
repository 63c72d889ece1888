package dev.phrasebook.model;

import static dev.phrasebook.model.Literals.integer;
import static dev.phrasebook.model.Literals.string;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrefixNotationTest {
    private static Attribution.Pair foreign(String namespace, String prefix, Expr<?> value) {
        return new Attribution.Pair(
                Mathmlattr.FOREIGN,
                Mathmlattr.foreignAttribute(string(namespace), string(prefix), string("units"), value));
    }

    private static String withPairs(Attribution.Pair... pairs) {
        return Exprs.attribute(integer(3), List.of(pairs)).toString();
    }

    @Test
    void aForeignAttributeIsShownAsInXml() {
        assertThat(withPairs(foreign("urn:c", "cellml", string("mV")))).isEqualTo("3{cellml:units=\"mV\"}");
        assertThat(withPairs(foreign("", "", string("\"")), foreign("urn:c", "", string("V"))))
                .isEqualTo("3{units=\"\\\"\", <urn:c>units=\"V\"}");
    }

    @Test
    void anyOtherPairIsShownInFull() {
        assertThat(withPairs(new Attribution.Pair(Mathmlattr.CLASS, string("a")), foreign("", "", integer(1))))
                .isEqualTo(
                        "3{mathmlattr.class -> \"a\", mathmlattr.foreign -> mathmlattr.foreign_attribute(\"\", \"\", \"units\", 1)}");
    }

    static Stream<Arguments> objects() {
        Markup.Start start = new Markup.Start("urn:n", "a", List.of(new Markup.Attribute("", "", "b", "c")));
        return Stream.of(
                arguments(string("\\ \" \n \r"), "\"\\\\ \\\" \\n \\r\""),
                arguments(Exprs.reference("#id"), "#id"),
                arguments(Exprs.reference("other.xml#id"), "##other.xml#id##"),
                arguments(
                        Foreign.of("e", List.of(start, new Markup.Text("t"), new Markup.End())),
                        "`e:<a b=\"c\">t</a>`"),
                arguments(Exprs.bind(integer(1), List.of(), integer(2)), "1[ -> 2]"),
                arguments(Exprs.error(Exprs.symbol("d", "s"), List.of()), "d.s!()"));
    }

    @ParameterizedTest
    @MethodSource("objects")
    void eachKindHasItsOwnNotation(Expr<?> expr, String text) {
        assertThat(expr).hasToString(text);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aForeignAttributeWithAPartThatIsNoStringIsShownInFull(int part) {
        List<Expr<?>> parts =
                new ArrayList<>(foreign("", "", string("V")).value().children());
        parts.set(part, integer(1));
        Expr<?> value = Exprs.apply(parts.get(0), parts.subList(1, 5));

        assertThat(integer(3).with(Mathmlattr.FOREIGN, value)).hasToString("3{mathmlattr.foreign -> " + value + "}");
    }

    @Test
    void aForeignAttributeUnderAnotherKeyIsShownInFull() {
        Expr<?> value = foreign("", "", string("V")).value();

        assertThat(integer(3).with(Mathmlattr.CLASS, value)).hasToString("3{mathmlattr.class -> " + value + "}");
    }

    @Test
    void theTextIsCutAfterTheTokenThatPassesTheLength() {
        Expr<?> call = Exprs.apply(Variables.any("f"), integer(100), integer(2));

        assertThat(PrefixNotation.of(call, 2)).isEqualTo("$f(...");
        assertThat(PrefixNotation.of(call, 3)).isEqualTo("$f(100...");
        assertThat(PrefixNotation.of(call, 9)).isEqualTo("$f(100, 2)");
    }
}
