package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the case files. The input is {@code in} (inside a math element), {@code om} (a term), {@code file}
 * or {@code hex}, read with {@code flags}. It must give the terms of {@code is}; be written as
 * {@code mathml}, {@code latex} and so on say; come {@code back} through the formats named; give exactly
 * the messages of {@code warning}, or {@code none}; or else fail with exactly the message of {@code error}. A message
 * starts with its position, and {@code ;;} separates the items of a list.
 */
class CasesTest {
    @ParameterizedTest
    @MethodSource("dev.phrasebook.Case#all")
    void holds(Case one) {
        List<String> warnings = new ArrayList<>();
        Phrasebook phrasebook = one.builder()
                .onWarning(warning -> warnings.add(warning.toString()))
                .build();
        if (one.has("error")) {
            assertThatThrownBy(() -> phrasebook.read(one.input()))
                    .isInstanceOf(PhrasebookException.class)
                    .hasMessage(one.get("error"));
            return;
        }
        List<Expr<?>> read = Terms.readAll(phrasebook, one.input());
        assertThat(read).isNotEmpty();
        if (one.has("is") || one.has("om")) {
            assertThat(
                            one.has("is")
                                    ? read.stream()
                                            .map(Terms::withoutDomainMarks)
                                            .toList()
                                    : read)
                    .isEqualTo(Stream.of(one.get(one.has("is") ? "is" : "om").split(" ;; ", -1))
                            .map(Terms::term)
                            .toList());
        }
        for (Format format : Format.values()) {
            if (one.has(format.label())) {
                assertWritten(Terms.inside(phrasebook, read.get(0), format), one.get(format.label()), format);
            }
            if (List.of(one.get("back").split(" ", -1)).contains(format.label())) {
                read.forEach(expr -> assertThat(Terms.through(phrasebook, expr, format))
                        .as("through %s", format)
                        .isEqualTo(expr));
            }
        }
        if (one.get("warning").equals("none")) {
            assertThat(warnings).isEmpty();
        } else if (one.has("warning")) {
            assertThat(warnings).containsExactly(one.get("warning").split(" ;; ", -1));
        }
    }

    private static void assertWritten(String actual, String expected, Format format) {
        UnaryOperator<String> comparable = format.isXml()
                ? Terms::comparable
                : format == Format.LATEX ? CasesTest::plainLatex : UnaryOperator.identity();
        assertThat(comparable.apply(actual)).as(actual).isEqualTo(comparable.apply(expected));
    }

    private static String plainLatex(String latex) {
        return latex.replaceAll("\\\\left(?![a-z])|\\\\right(?![a-z])|\\\\[,;! ]|[\\s{}]", "");
    }
}
