package dev.phrasebook;

import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Makes random systems whose values stay moderate, with cases, loops and calls within each other. */
final class SystemGenerator {
    static final List<String> INPUTS = List.of("x", "y", "z");

    /** Each # is an operand, and each @ an operand that may also use the index k. {@code soft} and {@code blend} are functions. */
    private static final List<String> SHAPES = List.of(
            "(# + #)",
            "(# - # + #)",
            "(-#)",
            "(# * #)",
            "(# * 0.5 * #)",
            "(# / (2 + #^2))",
            "(1 + #^2)^sin(#)",
            "sin(#)^3",
            "exp(cos(#))",
            "sqrt(max(sin(#) - 0.1, 0))",
            "min(#, #, #)",
            "floor(3.7 * sin(#))",
            "piecewise(#, # < 0.37, #)",
            "piecewise(#, x > 0.11, #, y > 0.11 && # < 0.37, 0)",
            "piecewise(ln(x), x > 0, #)",
            "sum(@, k, 1, 2)",
            "sum(@, k, 0, floor(y))",
            "product(cos(@), k, 1, 3)",
            "soft(#)",
            "blend(#, #, #)");

    /** The equations are named e0, e1 and so on, and each uses only those before it. */
    record Sample(List<String> names, Map<String, Expr<?>> equations, List<Double> point) {}

    private final Random random;
    private final List<String> names = new ArrayList<>(INPUTS);

    private SystemGenerator(Random random) {
        this.random = random;
    }

    static Arbitrary<Sample> systems() {
        return Arbitraries.randomValue(random -> new SystemGenerator(random).next());
    }

    private Sample next() {
        Map<String, Expr<?>> equations = new HashMap<>();
        for (int i = 1 + random.nextInt(6); i > 0; i--) {
            String name = "e" + equations.size();
            equations.put(name, Phrasebook.standard().parse(text(1 + random.nextInt(3), false)));
            names.add(name);
        }
        return new Sample(
                names.subList(INPUTS.size(), names.size()),
                equations,
                random.doubles(INPUTS.size(), -1.5, 1.5).boxed().toList());
    }

    private String text(int depth, boolean hasIndex) {
        if (depth == 0 || random.nextInt(8) == 0) {
            int choice = random.nextInt(names.size() + 2);
            return choice < names.size() ? names.get(choice) : hasIndex ? "k" : choice % 2 == 0 ? "2" : "0.25";
        }
        StringBuilder text = new StringBuilder();
        for (char c : SHAPES.get(random.nextInt(SHAPES.size())).toCharArray()) {
            text.append(c == '#' || c == '@' ? "(" + text(depth - 1, hasIndex || c == '@') + ")" : String.valueOf(c));
        }
        return text.toString();
    }
}
