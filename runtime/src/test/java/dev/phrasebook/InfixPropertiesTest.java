package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Expr;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** What each dialect of infix writes reads back equal, with no bracket to spare. */
class InfixPropertiesTest {
    private static final List<Format> DIALECTS = List.of(Format.INFIX, Format.SBML_INFIX);

    private static final Phrasebook QUIET =
            Phrasebook.builder().onWarning(warning -> {}).build();

    @Provide
    Arbitrary<Expr<?>> formulas() {
        return FormulaGenerator.formulas();
    }

    @Provide
    Arbitrary<Expr<?>> objects() {
        return ExprGenerator.objects();
    }

    @Property(seed = "21", tries = 5000)
    void anEverydayFormulaComesBackEqual(@ForAll("formulas") Expr<?> formula) {
        for (Format format : DIALECTS) {
            assertThat(Terms.through(QUIET, formula, format))
                    .as(QUIET.write(formula, format))
                    .isEqualTo(formula);
        }
    }

    @Property(seed = "22", tries = 8000)
    void anyObjectComesBackButForAnnotationsOrIsRefused(@ForAll("objects") Expr<?> expr) {
        for (Format format : DIALECTS) {
            String text;
            try {
                text = QUIET.write(expr, format);
            } catch (PhrasebookException refusal) {
                assertThat(refusal)
                        .hasMessageContaining(format.label() + " cannot say")
                        .hasMessageContaining("popcorn");
                continue;
            }
            Statistics.label(format.label()).collect("written");
            assertThat(Terms.through(QUIET, expr, format).withoutAttributions())
                    .as(text)
                    .isEqualTo(expr.withoutAttributions());
        }
        for (Format format : DIALECTS) {
            Statistics.label(format.label())
                    .coverage(written -> written.check("written").count(count -> count > 1000));
        }
    }

    @Property(seed = "23", tries = 1500)
    void everyBracketIsNeeded(@ForAll("formulas") Expr<?> formula) {
        for (Format format : DIALECTS) {
            String text = QUIET.write(formula, format);
            Phrasebook reader = Phrasebook.builder()
                    .from(Terms.dialectOf(format))
                    .keepGoing(failure -> {})
                    .onWarning(warning -> {})
                    .build();
            Deque<Integer> open = new ArrayDeque<>();
            for (int i = 0; i < text.length(); i++) {
                if (text.charAt(i) == '(') {
                    open.push(i);
                } else if (text.charAt(i) == ')') {
                    int start = open.pop();
                    String without =
                            text.substring(0, start) + " " + text.substring(start + 1, i) + " " + text.substring(i + 1);
                    assertThat(reader.parse(without))
                            .as("%s for %s", without, text)
                            .isNotEqualTo(formula);
                }
            }
        }
    }
}
