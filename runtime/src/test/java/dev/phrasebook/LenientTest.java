package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Expr;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Repairs leave sound input alone. */
class LenientTest {
    /** The cases that convert with no option and no warning, and in which {@code check} finds nothing. */
    static List<Case> sound() {
        return Case.all().stream()
                .filter(one -> !one.has("error") && !one.has("flags") && isSound(one.input()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("sound")
    void soundInputGivesTheSameInSilence(Case one) {
        assertUntouched(one.input());
    }

    @Provide
    Arbitrary<Expr<?>> objects() {
        return ExprGenerator.objects();
    }

    @Property(seed = "9", tries = 3000)
    void whatConvertsWithoutRepairsConvertsWithThem(@ForAll("objects") Expr<?> expr) {
        Phrasebook lenient =
                Phrasebook.builder().lenient(true).onWarning(warning -> {}).build();
        for (Format format : List.of(Format.MATHML, Format.MATHML2, Format.OPENMATH)) {
            byte[] markup = lenient.toBytes(expr, format);
            assertThat(Terms.readAll(lenient, markup))
                    .as(new String(markup, UTF_8))
                    .hasSize(1);
        }
    }

    static void assertUntouched(byte[] input) {
        List<Diagnostic> warnings = new ArrayList<>();
        assertThat(Terms.readAll(
                        Phrasebook.builder()
                                .lenient(true)
                                .onWarning(warnings::add)
                                .build(),
                        input))
                .isEqualTo(Terms.readAll(Phrasebook.standard(), input));
        assertThat(warnings).isEmpty();
    }

    private static boolean isSound(byte[] input) {
        List<Diagnostic> findings = new ArrayList<>();
        Phrasebook.builder()
                .onWarning(findings::add)
                .build()
                .check(new ByteArrayInputStream(input), "input", findings::add);
        return findings.isEmpty();
    }
}
