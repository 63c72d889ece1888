package dev.phrasebook.rewrite;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.math.Maths;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checks the search among operands against a brute-force search of every way to assign them. */
class MatcherTest {
    private static final List<String> HOLES = List.of("a", "b");
    private static final List<String> NAMES = List.of("x", "y", "z");

    @Test
    void aQuotientOfProductsMatchesJustWhenSomeFillingMakesItEqual() {
        Random random = new Random(1);
        int matched = 0;
        for (int trial = 0; trial < 3000; trial++) {
            List<String> choices =
                    Stream.of(HOLES, HOLES, NAMES).flatMap(List::stream).toList();
            List<List<String>> wanted = List.of(pick(choices, 3, random), pick(choices, 3, random));
            List<List<String>> given = List.of(pick(NAMES, 4, random), pick(NAMES, 4, random));
            Set<String> holes = wanted.stream()
                    .flatMap(List::stream)
                    .filter(HOLES::contains)
                    .collect(Collectors.toSet());
            Expr<?> term = divide(product(given.get(0), random), product(given.get(1), random));
            Pattern<?> pattern =
                    Pattern.of(divide(product(wanted.get(0), random), product(wanted.get(1), random)), holes);

            Optional<Match> match = pattern.match(term);

            assertThat(match.isPresent()).as("%s on %s", pattern, term).isEqualTo(hasFilling(wanted, given));
            if (match.isPresent()) {
                matched++;
                Map<String, List<String>> filling = new HashMap<>();
                match.get().holes().forEach((hole, value) -> filling.put(hole, namesIn(value)));
                assertThat(fits(wanted, filling, given)).as("%s", match).isTrue();
            }
        }
        assertThat(matched).isGreaterThan(100);
    }

    private static boolean hasFilling(List<List<String>> wanted, List<List<String>> given) {
        List<List<String>> values = new ArrayList<>();
        for (List<String> side : given) {
            for (int bits = 1; bits < 1 << side.size(); bits++) {
                values.add(BitSet.valueOf(new long[] {bits}).stream()
                        .mapToObj(side::get)
                        .toList());
            }
        }
        return values.stream()
                .anyMatch(a -> values.stream().anyMatch(b -> fits(wanted, Map.of("a", a, "b", b), given)));
    }

    private static boolean fits(
            List<List<String>> wanted, Map<String, List<String>> filling, List<List<String>> given) {
        return IntStream.range(0, 2)
                .allMatch(side -> wanted.get(side).stream()
                        .flatMap(name -> filling.getOrDefault(name, List.of(name)).stream())
                        .sorted()
                        .toList()
                        .equals(given.get(side).stream().sorted().toList()));
    }

    private static List<String> namesIn(Expr<?> product) {
        return product.descendants()
                .filter(Variable.class::isInstance)
                .map(variable -> ((Variable<?>) variable).name())
                .toList();
    }

    private static List<String> pick(List<String> choices, int most, Random random) {
        return random.ints(1 + random.nextInt(most), 0, choices.size())
                .mapToObj(choices::get)
                .toList();
    }

    /** The product of the variables, nested at random. */
    private static Expr<? extends Sort.Arithmetic> product(List<String> names, Random random) {
        if (names.size() == 1) {
            return numeric(names.get(0));
        }
        int cut = random.nextInt(names.size());
        return cut == 0
                ? Arith1.times(names.stream().map(Maths::numeric).toList())
                : times(product(names.subList(0, cut), random), product(names.subList(cut, names.size()), random));
    }
}
