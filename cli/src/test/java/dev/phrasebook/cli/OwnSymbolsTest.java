package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Dialect;
import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import example.Areas;
import example.ShapesNotation;
import example.shapes.Area;
import example.shapes.Rectangle;
import example.shapes.Shapes;
import example.shapes.ShapesVisitor;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A user's symbols work wherever bundled ones do. They come from the example project, compiled with these tests. */
class OwnSymbolsTest {
    private final Area area =
            Shapes.area(Shapes.rectangle(Literals.integer(2), Arith1.plus(Literals.integer(1), Literals.integer(2))));

    @ParameterizedTest
    @EnumSource(
            names = {"OPENMATH", "BINARY", "JSON", "POPCORN", "MATHML", "MATHML_STRICT", "MATHML2", "MATHML2_CARRIER"})
    void readersGiveTheUsersClasses(Format format) {
        Phrasebook phrasebook = Phrasebook.builder()
                .from(format == Format.POPCORN ? Dialect.POPCORN : Dialect.AUTO)
                .build();
        Expr<?> read = phrasebook.read(phrasebook.toBytes(area, format));
        assertThat(read).isInstanceOf(Area.class).isEqualTo(area);
        assertThat(new Areas().translate(read)).isEqualTo(6);
    }

    @Test
    void aSymbolWithNoMethodMeansWhatItsDictionarySays() {
        assertThat(new Areas().translate(Shapes.area(Shapes.square(Literals.integer(3)))))
                .isEqualTo(9);
    }

    @Test
    void visitorsGiveAMathmlFormAndANotation() {
        Phrasebook phrasebook = Phrasebook.builder()
                .mathmlForms(expr -> expr instanceof Area of && of.figure() instanceof Rectangle sides
                        ? Optional.of(Arith1.times(sides.width(), sides.height()))
                        : Optional.empty())
                .notations(expr -> ShapesVisitor.visit(expr, new ShapesNotation()))
                .build();
        assertThat(phrasebook.write(area, Format.MATHML))
                .contains("<apply><times/><cn>2</cn>")
                .doesNotContain("csymbol");
        assertThat(phrasebook.write(area, Format.LATEX)).isEqualTo("\\left|2 \\times \\left(1 + 2\\right)\\right|");
        assertThat(Phrasebook.standard().write(area, Format.LATEX)).startsWith("\\operatorname{area}");
        assertThat(phrasebook.write(area, Format.JAVA)).contains("import static example.shapes.Shapes.area;");
    }
}
