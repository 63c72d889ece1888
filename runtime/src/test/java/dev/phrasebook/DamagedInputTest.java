package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Expr;
import java.io.ByteArrayOutputStream;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Damaged input gives an object or our own located exception, and nothing else. */
class DamagedInputTest {
    @Property(seed = "6", tries = 12_000)
    void endsInAnObjectOrALocatedFailure(@ForAll Random random) {
        Format format = RoundTripTest.LOSSLESS.get(random.nextInt(RoundTripTest.LOSSLESS.size()));
        byte[] input = Phrasebook.builder()
                .share(random.nextBoolean())
                .build()
                .toBytes(new ExprGenerator(random).next(), format);
        assertDamageIsLocated(input, format, random);
    }

    @Property(seed = "24", tries = 12_000)
    void soDoesInfix(@ForAll Random random) {
        Format format = random.nextBoolean() ? Format.INFIX : Format.SBML_INFIX;
        Phrasebook writer = Phrasebook.builder()
                .onWarning(warning -> {})
                .keepGoing(failure -> {})
                .build();
        Expr<?> formula = random.nextBoolean() ? new FormulaGenerator(random).next() : new ExprGenerator(random).next();
        assertDamageIsLocated(writer.toBytes(formula, format), format, random);
    }

    private static void assertDamageIsLocated(byte[] whole, Format format, Random random) {
        byte[] input = whole;
        for (int damages = 1 + random.nextInt(3); damages > 0 && input.length > 0; damages--) {
            input = damaged(input, random);
        }
        Phrasebook reader = Phrasebook.builder()
                .from(Terms.dialectOf(format))
                .lenient(random.nextBoolean())
                .onWarning(warning -> {})
                .build();
        try {
            assertThat(Terms.readAll(reader, input)).doesNotContainNull();
        } catch (PhrasebookException e) {
            assertThat(e.getMessage()).as(new String(input, UTF_8)).matches("input(:\\d+:\\d+|: byte \\d+): .+");
        }
    }

    private static byte[] damaged(byte[] input, Random random) {
        int from = random.nextInt(input.length);
        int to = from + random.nextInt(Math.min(input.length - from, 40) + 1);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(input, 0, from);
        switch (random.nextInt(5)) {
            case 0 -> to = input.length;
            case 1 -> {
                out.write(random.nextInt(256));
                to = from + 1;
            }
            case 2 -> {
                out.write(input[from] ^ 1 << random.nextInt(8));
                to = from + 1;
            }
            case 3 -> {
                out.write(input, from, to - from);
                to = from;
            }
            default -> {}
        }
        out.write(input, to, input.length - to);
        return out.toByteArray();
    }
}
