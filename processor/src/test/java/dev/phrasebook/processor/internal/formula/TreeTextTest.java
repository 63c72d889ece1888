package dev.phrasebook.processor.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeTextTest {
    @Test
    void theTextOfAReleaseStaysReadable() {
        String text = "bind( s:fns1,lambda v:x apply( s:k,f,urn%3Ab i:-1 f:4000000000000000 t:a+b b:AQI%3D v:x ) )";
        Tree.Compound call = (Tree.Compound) ((Tree.Compound) TreeText.read(text)).last();
        assertThat(call.children())
                .containsExactly(
                        new Tree.Symbol("urn:b", "k", "f"),
                        new Tree.WholeNumber(BigInteger.valueOf(-1)),
                        new Tree.FloatNumber(Double.doubleToLongBits(2)),
                        new Tree.Text("a b"),
                        new Tree.Bytes("AQI="),
                        new Tree.Variable("x"));
        assertThat(TreeText.write(TreeText.read(text))).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ")", "apply(", "a,b;c d", "%41+", "π\n\"\\u0022"})
    void anyTextIsOneToken(String text) {
        Tree tree = Tree.compound(
                Tree.Kind.APPLICATION,
                new Tree.Symbol("urn:" + text, text, text),
                List.of(new Tree.Text(text), new Tree.Variable(text)));
        assertThat(TreeText.read(TreeText.write(tree))).isEqualTo(tree);
        assertThat(TreeText.write(tree)).doesNotContain(";");
    }

    @Test
    void packedTextsFitAClassFile() {
        List<String> texts = List.of("", "i:" + "7".repeat(150_000), "");
        assertThat(TreeText.pack(texts)).hasSize(3).allMatch(piece -> piece.length() < 65_535);
        assertThat(TreeText.unpack(TreeText.pack(texts), 3)).isEqualTo(texts);
        assertThat(TreeText.unpack(TreeText.pack(List.of("", "")), 2)).containsExactly("", "");
    }
}
