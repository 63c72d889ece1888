package dev.phrasebook.math;

import static dev.phrasebook.math.Maths.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests that {@code ConstructParts} lists every class of construct, and every part of each. */
class ConstructPartsTest {
    @Test
    void everyConstructHasARowAndASample() throws Exception {
        List<Class<?>> constructs = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/main/java/dev/phrasebook/math"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = file.getFileName().toString().replace(".java", "");
                Class<?> type = name.contains("-") ? Object.class : Class.forName("dev.phrasebook.math." + name);
                if (Construct.class.isAssignableFrom(type) && !type.isInterface()) {
                    constructs.add(type);
                }
            }
        }

        assertThat(ConstructParts.classes())
                .as("the rows of ConstructParts")
                .containsExactlyInAnyOrderElementsOf(constructs);
        assertThat(ConstructsTest.constructs().<Class<?>>map(row -> row.get()[1].getClass()))
                .as("the samples of ConstructsTest")
                .containsAll(
                        constructs.stream().filter(type -> type != Plain.class).toList());
    }

    /** Compares with a renaming in the raw tree: a variable that keeps its name is in a part that is not listed. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("dev.phrasebook.math.ConstructsTest#constructs")
    void replacingEveryPartReplacesEveryVariable(String object, Construct construct) {
        Expr<?> plain = construct.toExpr();
        Expr<?> cluttered = construct instanceof Approach || construct instanceof Quantity
                ? plain
                : plain.rewrite(node -> node.depth() > 0 || node instanceof Symbol<?>
                        ? node.with(Mathmlattr.CLASS, Literals.string("c"))
                        : node);

        for (Expr<?> term : List.of(plain, cluttered)) {
            Decomposition whole = Decomposition.of(term);
            List<Expr<?>> parts =
                    whole.parts().stream().<Expr<?>>map(Part::expr).toList();

            assertThat(whole.rebuild(parts)).isSameAs(term);
            assertThat(whole.rebuild(
                            parts.stream().map(ConstructPartsTest::primed).toList()))
                    .isEqualTo(primed(term));
        }
    }

    private static Expr<?> primed(Expr<?> expr) {
        return expr.rewrite(
                node -> node instanceof Variable<?> variable && variable.name().length() == 1
                        ? Variables.any(variable.name() + "'")
                        : node);
    }

    @Test
    void aConstructFromElsewhereIsRefusedByName() {
        record Stranger(Expr<?> toExpr) implements Construct {}

        assertThatIllegalArgumentException()
                .isThrownBy(() -> ConstructParts.map(new Stranger(PI), null))
                .withMessage(Stranger.class.getName() + " does not state its parts");
    }
}
