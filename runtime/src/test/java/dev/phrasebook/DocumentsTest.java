package dev.phrasebook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.conversion.Conversion;
import dev.phrasebook.cd.list1.List1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variables;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas as they stand in documents. */
class DocumentsTest {
    private static final Phrasebook STANDARD = Phrasebook.standard();
    private static final String FORMULA = Terms.math("\n<apply>\n <plus/>\n <ci>é</ci>\n <cn>1</cn>\n</apply>\n");
    private static final Expr<?> EXPECTED = Terms.popcorn("$é + 1");

    static Stream<Arguments> savedOtherwise() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(FORMULA.getBytes(UTF_8));
        }
        String declared = "<?xml version='1.0' encoding='%s'?>";
        return Stream.of(
                        ("\uFEFF" + FORMULA).getBytes(UTF_8),
                        FORMULA.getBytes(StandardCharsets.UTF_16),
                        FORMULA.getBytes(StandardCharsets.UTF_16LE),
                        ("\uFEFF" + declared.replace("%s", "UTF-8") + FORMULA).getBytes(StandardCharsets.UTF_16LE),
                        (declared.replace("%s", "windows-1252") + FORMULA).getBytes(ISO_8859_1),
                        ("\r\n\r\n" + declared.replace("%s", "ISO-8859-1") + FORMULA.replace("\n", "\r\n"))
                                .getBytes(ISO_8859_1),
                        ("<!DOCTYPE html><meta charset=latin1><p>" + FORMULA).getBytes(ISO_8859_1),
                        ("<html><br><M:MATH>" + FORMULA.replaceAll("</?math[^>]*>", "") + "</M:MATH>").getBytes(UTF_8),
                        ("<!DOCTYPE d [<!ENTITY % m SYSTEM 'absent.dtd'>%m;]><d>&declaredElsewhere;" + FORMULA + "</d>")
                                .getBytes(UTF_8),
                        ("<list><item>" + FORMULA + "</item></list>").getBytes(UTF_8),
                        packed.toByteArray())
                .map(bytes -> Arguments.of((Object) bytes));
    }

    @ParameterizedTest
    @MethodSource("savedOtherwise")
    void theSameFormulaHoweverItIsSaved(byte[] bytes) {
        assertThat(STANDARD.read(bytes)).isEqualTo(EXPECTED);
    }

    @Test
    void undeclaredBytesAreBlamedOnTheEncoding() {
        assertThatThrownBy(() -> STANDARD.read(FORMULA.getBytes(ISO_8859_1)))
                .hasMessageContainingAll("<bytes>:4:", "encoding", "0xE9");
    }

    @Test
    void documentsInARowHaveTheirOwnPositions() {
        byte[] input = "\n\n<?xml version='1.0'?>\n<ci>a</ci>\n<?xml version='1.0'?>\n  <OMOBJ><OMI>1</OMI></OMOBJ>"
                .getBytes(UTF_8);
        try (Stream<Formula> formulas = STANDARD.formulas(new ByteArrayInputStream(input), "f")) {
            assertThat(formulas.map(formula -> formula.position() + " " + formula.expr()))
                    .containsExactly("f:4:1 $a", "f:6:3 1");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\uFEFF", "<!DOCTYPE ci>", "<?xml version='1.0'?><!DOCTYPE ci [<!ENTITY e 'v'>]>"})
    void eachDocumentInARowMayHaveItsOwnProlog(String prolog) {
        byte[] input = ((prolog + "<ci>x</ci>\n\n").repeat(2_000) + "<!-- end -->").getBytes(UTF_8);
        try (Stream<Formula> formulas = STANDARD.formulas(new ByteArrayInputStream(input), "f")) {
            assertThat(formulas.map(formula -> formula.position().line()))
                    .isEqualTo(
                            IntStream.range(0, 2_000).mapToObj(i -> 2 * i + 1).toList());
        }
    }

    @Test
    void formulasAreReadOneAtATime() {
        InputStream failing = new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("read too far");
            }

            @Override
            public int read(byte[] bytes, int from, int length) throws IOException {
                return read();
            }
        };
        byte[] start = ("<math>" + "<ci>x</ci>".repeat(10_000)).getBytes(UTF_8);
        try (Stream<Formula> formulas =
                STANDARD.formulas(new SequenceInputStream(new ByteArrayInputStream(start), failing), "f")) {
            assertThat(formulas.findFirst().orElseThrow().expr()).isEqualTo(Variables.any("x"));
        }
    }

    @Test
    void keepingGoingPutsAnErrorInThePlaceOfAFailure() {
        List<PhrasebookException> failures = new ArrayList<>();
        List<Expr<?>> read = Terms.readAll(
                Phrasebook.builder().keepGoing(failures::add).build(),
                Terms.math("<ci>a</ci><sine/><ci>b</ci>").getBytes(UTF_8));
        assertThat(failures)
                .singleElement()
                .satisfies(failure -> assertThat(failure.reason()).contains("did you mean <sin>?"));
        assertThat(read)
                .containsExactly(
                        Variables.any("a"),
                        Conversion.failed(Literals.string(failures.get(0).getMessage())),
                        Variables.any("b"));
    }

    @Test
    void whatXmlCannotHoldIsRefusedAndLeavesNothing() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (FormulaWriter writer = STANDARD.writer(out, Format.MATHML)) {
            assertThatThrownBy(() -> writer.write(List1.list(Literals.string("\u0001"))))
                    .isInstanceOf(PhrasebookException.class)
                    .hasMessageContaining("U+0001");
        }
        assertThat(out.size()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <apply><asin/><ci>x</ci></apply>     | lenient(true)
            <ci type=real>x</ci>                 | lenient(true)
            <cn type='constant'>&imaginaryi;</cn> | lenient(true)
            sin($x)                              | from(Dialect.POPCORN)
            x^{2}                                | LaTeX
            """)
    void theLibraryNamesTheBuildersMethods(String input, String remedy) {
        assertThatThrownBy(() -> STANDARD.read(input))
                .hasMessageContaining(remedy)
                .hasMessageNotContaining("--");
    }

    @ParameterizedTest
    @ValueSource(strings = {"utf-8", "US-ASCII"})
    void aLaterDocumentMayDeclareAnEncodingThatTheFirstIncludes(String encoding) {
        String input = "<ci>a</ci>\n<?xml version='1.0' encoding='" + encoding + "'?><ci>b</ci>";
        assertThat(Terms.readAll(STANDARD, input.getBytes(UTF_8)))
                .containsExactly(Variables.any("a"), Variables.any("b"));
    }

    @Test
    void markupOutsideAnyMathIsSkippedWithOneWarning() {
        List<String> warnings = new ArrayList<>();
        Phrasebook phrasebook = Phrasebook.builder()
                .onWarning(warning -> warnings.add(warning.toString()))
                .build();
        String page = "<html><script><ci>a</ci></script>\n<ci>b</ci><apply/><math><ci>c</ci></math></html>";
        assertThat(Terms.readAll(phrasebook, page.getBytes(UTF_8))).containsExactly(Variables.any("c"));
        assertThat(warnings)
                .containsExactly(
                        "input:2:1: skipped <ci> and its like in an unknown element; put each formula in <math>");
    }

    @Test
    void aRootNamedListIsAHostIfItHoldsAnOmobj() {
        assertThat(STANDARD.read("<list><OMOBJ><OMV name='x'/></OMOBJ></list>")).isEqualTo(Variables.any("x"));
    }

    @Test
    void aMathWithinAnAnnotationDoesNotMakeItsRootAHost() {
        String annotated = "<semantics><ci>x</ci><annotation-xml><math><mi>y</mi></math></annotation-xml></semantics>";
        assertThat(STANDARD.read(annotated).withoutAttributions()).isEqualTo(Variables.any("x"));
    }
}
