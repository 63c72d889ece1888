package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.model.ErrorObject;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variables;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class FormulaWriterTest {
    private static final Phrasebook STANDARD = Phrasebook.standard();

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final List<PhrasebookException> failures = new ArrayList<>();
    private final Phrasebook.Builder keepingGoing = Phrasebook.builder().keepGoing(failures::add);

    @Test
    void outputIsBufferedUntilItIsFlushed() {
        try (FormulaWriter writer = STANDARD.writer(out, Format.LATEX)) {
            writer.write(STANDARD.parse("x^2"));
            assertThat(out.size()).isZero();
            writer.flush();
            assertThat(out.toString(UTF_8)).isEqualTo("x^{2}\n");
            writer.write(STANDARD.parse("1 / x"));
        }
        assertThat(out.toString(UTF_8)).isEqualTo("x^{2}\n\\frac{1}{x}\n");
    }

    @Test
    void aClosedWriterEndsOnceAndTakesNoMore() {
        FormulaWriter writer = STANDARD.writer(out, Format.HTML);
        writer.close();
        writer.close();
        assertThat(out.toString(UTF_8)).containsOnlyOnce("</html>");
        assertThatIllegalStateException()
                .isThrownBy(() -> writer.write(STANDARD.parse("x")))
                .withMessage("the writer is closed");
    }

    @Test
    void aPlaceholderHoldsOnlyCharactersThatXmlAllows() {
        PhrasebookException failure =
                new PhrasebookException(new Diagnostic(Position.UNKNOWN, "bad \uFFFF name"), null);
        try (FormulaWriter writer = keepingGoing.build().writer(out, Format.OPENMATH)) {
            writer.writeResult(FormulaResult.builder()
                    .position(Position.UNKNOWN)
                    .failure(failure)
                    .build());
        }
        assertThat(failures).containsExactly(failure);
        assertThat(((ErrorObject) STANDARD.read(out.toByteArray())).arguments())
                .containsExactly(Literals.string("bad ? name"));
    }

    @Test
    void aFormulaThatFailsAfterReachingTheStreamIsThrownEvenWhenKeepingGoing() {
        Expr<?> megabyte = Literals.string("a".repeat(1 << 20));
        List<Expr<?>> operands = new ArrayList<>(Collections.nCopies(5, megabyte));
        operands.add(Literals.string("\0"));
        try (FormulaWriter writer = keepingGoing.build().writer(out, Format.OPENMATH)) {
            assertThatThrownBy(() -> writer.write(Exprs.apply(Variables.any("f"), operands)))
                    .isInstanceOf(PhrasebookException.class)
                    .hasMessage("XML cannot hold the character U+0000 in ' '; use binary, json or popcorn");
        }
        assertThat(failures).isEmpty();
    }

    @Test
    void sbmlWritesAFailedFormulaOfADocumentAsAnErrorAndTheOthersAsUsual() {
        String document = "<r><math><apply><wrong/></apply></math><math><ci>x</ci></math></r>";
        keepingGoing.build().embed(new ByteArrayInputStream(document.getBytes(UTF_8)), "f", Format.SBML, out);
        assertThat(failures).hasSize(1);
        assertThat(Terms.readAll(STANDARD, out.toByteArray()))
                .satisfiesExactly(
                        first -> assertThat(((ErrorObject) first).arguments())
                                .containsExactly(Literals.string(failures.get(0).getMessage())),
                        second -> assertThat(second).isEqualTo(Variables.any("x")));
    }
}
