package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.list1.List1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Variables;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Nothing is lost: whatever is written, and read with no options, is equal to what was written. */
class RoundTripTest {
    static final List<Format> LOSSLESS = List.of(
            Format.OPENMATH,
            Format.OPENMATH_EXTENDED,
            Format.BINARY,
            Format.JSON,
            Format.POPCORN,
            Format.MATHML,
            Format.MATHML_STRICT,
            Format.MATHML2_CARRIER);

    private static final Phrasebook QUIET =
            Phrasebook.builder().onWarning(warning -> {}).build();

    @Provide
    Arbitrary<Expr<?>> objects() {
        return ExprGenerator.objects();
    }

    @Property(seed = "1", tries = 6000)
    void comesBackEqual(@ForAll("objects") Expr<?> expr) {
        assertComesBack(QUIET, expr);
    }

    @Property(seed = "2", tries = 1500)
    void comesBackEqualWhenSharedAndIndented(@ForAll("objects") Expr<?> first, @ForAll("objects") Expr<?> second) {
        assertComesBack(
                Phrasebook.builder().share(true).pretty(true).build(),
                List1.list(first, second, Exprs.apply(first, second)));
    }

    @Property(seed = "3", tries = 2000)
    void isWrittenInEveryOtherFormat(@ForAll("objects") Expr<?> expr) {
        assertThat(Terms.readAll(QUIET, QUIET.toBytes(expr, Format.MATHML2))).hasSize(1);
        assertThat(QUIET.write(expr, Format.LATEX)).matches("[ -~\\p{L}\\p{M}]*");
        assertThat(Terms.comparable(QUIET.write(expr, Format.PRESENTATION))).doesNotContain("<ci", "<apply", "<b{");
    }

    @Property(seed = "4", tries = 2000)
    void popcornNeedsEveryBracketThatGroups(@ForAll("objects") Expr<?> expr) {
        String text = QUIET.write(expr, Format.POPCORN);
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < text.length() && !text.matches(".*[\"'`#].*"); i++) {
            if (text.charAt(i) == '(') {
                open.push(i);
            } else if (text.charAt(i) == ')') {
                int start = open.pop();
                String without =
                        text.substring(0, start) + " " + text.substring(start + 1, i) + " " + text.substring(i + 1);
                Phrasebook lenient = Phrasebook.builder()
                        .from(Dialect.POPCORN)
                        .keepGoing(failure -> {})
                        .build();
                assertThat(Terms.readAll(lenient, without.getBytes(UTF_8)))
                        .as(text)
                        .isNotEqualTo(List.of(expr));
            }
        }
    }

    @Property(seed = "5", tries = 3000)
    void everyOpenMathNameHasOneMeaning(@ForAll("nameLike") String name) {
        String xml = "<OMV name=\"" + name + "\"/>";
        assertThat(QUIET.write(QUIET.read(xml), Format.OPENMATH)).contains(xml);
        for (String raw : List.of(name, name.replace('a', '\''), name.substring(1))) {
            assertThat(Terms.through(QUIET, Variables.any(raw), Format.OPENMATH))
                    .isEqualTo(Variables.any(raw));
        }
    }

    @Provide
    Arbitrary<String> nameLike() {
        return Arbitraries.of("_", "a", "x005F_", "x0027_", "x0031_", "x0041_", "x0000_", "x005F", "x0027")
                .list()
                .ofMinSize(1)
                .ofMaxSize(6)
                .map(parts -> String.join("", parts));
    }

    private static void assertComesBack(Phrasebook writer, Expr<?> expr) {
        for (Format format : LOSSLESS) {
            String written = new String(writer.toBytes(expr, format), UTF_8);
            try {
                assertThat(Terms.through(writer, expr, format))
                        .as("through %s", written)
                        .isEqualTo(expr);
            } catch (PhrasebookException e) {
                throw new AssertionError(e.getMessage() + " in " + written, e);
            }
        }
    }
}
