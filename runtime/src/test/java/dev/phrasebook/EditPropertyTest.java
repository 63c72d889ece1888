package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.arith1.Plus;
import dev.phrasebook.cd.arith1.Times;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variables;
import dev.phrasebook.rewrite.Rewrites;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Changes random formulas at random in their markup, which must then be read as the changed formula. */
class EditPropertyTest {
    private static final List<Format> FORMATS = List.of(Format.MATHML, Format.MATHML_STRICT, Format.OPENMATH);

    @Test
    void arithmeticIsAlwaysChangedTermByTerm() {
        Random random = new Random(1);
        FormulaGenerator generator = new FormulaGenerator(random);

        assertThat(warningsOfEdits(generator::next, random)).isZero();
    }

    @Test
    void constructsThatBindVariablesAreChangedCorrectly() {
        Random random = new Random(2);
        List<Expr<?>> samples = Stream.of(
                        "sum(k * x, k, 1, n) + product(x, j, a, 2)",
                        "diff(x * t, t, 2) == integral(x * s, s, 0, pi)",
                        "forall(y, y < x < 3) && exists(z, z == x)",
                        "lambda(u, u + x)(max(x, 1e-3))",
                        "piecewise(x, x > 0, log(2, x)) - root(3, x)",
                        "limit(sin(h) / x, h, 0) * set1.size(set1.set(x, 1))")
                .<Expr<?>>map(Phrasebook.standard()::parse)
                .toList();

        assertThat(warningsOfEdits(() -> samples.get(random.nextInt(samples.size())), random))
                .isLessThan(15);
    }

    /**
     * Makes random edits, and asserts that each reads back as wanted. Returns the number of warnings, each of which
     * means that a formula was written from scratch and not patched.
     */
    private static int warningsOfEdits(Supplier<Expr<?>> formulas, Random random) {
        List<Diagnostic> warnings = new ArrayList<>();
        for (int trial = 0; trial < 1500; trial++) {
            Phrasebook phrasebook = Phrasebook.builder()
                    .pretty(random.nextBoolean())
                    .onWarning(warnings::add)
                    .build();
            byte[] before = phrasebook.toBytes(formulas.get(), FORMATS.get(trial % FORMATS.size()));
            List<Expr<?>> wanted = new ArrayList<>();
            ByteArrayOutputStream after = new ByteArrayOutputStream();

            phrasebook.edit(
                    new ByteArrayInputStream(before),
                    "d",
                    formula -> {
                        wanted.add(changed(formula.expr(), formulas, random));
                        return wanted.get(0);
                    },
                    after);

            assertThat(phrasebook.read(after.toByteArray()))
                    .as(new String(before, UTF_8))
                    .isEqualTo(wanted.get(0));
        }
        return warnings.size();
    }

    private static Expr<?> changed(Expr<?> formula, Supplier<Expr<?>> formulas, Random random) {
        List<Expr<?>> terms = Rewrites.subterms(formula).toList();
        return Rewrites.replace(formula, term -> switch (random.nextInt(24)) {
            case 0 -> formulas.get();
            case 1 -> terms.get(random.nextInt(terms.size()));
            case 2 -> Exprs.apply(Arith1.TIMES, term, term);
            case 3 -> Variables.any("w");
            case 4, 5, 6, 7 -> term instanceof Plus || term instanceof Times ? withOtherOperands(term, random) : term;
            default -> term;
        });
    }

    private static Expr<?> withOtherOperands(Expr<?> operation, Random random) {
        List<Expr<?>> operands = new ArrayList<>(((Application<?>) operation).arguments());
        operands.add(random.nextInt(operands.size() + 1), Literals.integer(7));
        operands.removeIf(operand -> random.nextInt(4) == 0);
        return Exprs.apply(operation.children().get(0), operands);
    }
}
