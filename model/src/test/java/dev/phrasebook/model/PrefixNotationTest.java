package dev.phrasebook.model;

import static dev.phrasebook.model.Literals.integer;
import static dev.phrasebook.model.Literals.string;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import java.util.List;
import org.junit.jupiter.api.Test;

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
}
