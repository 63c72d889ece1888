package dev.phrasebook.math.internal.replace;

import static dev.phrasebook.math.Maths.cos;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.plus;
import static dev.phrasebook.math.Maths.sin;
import static dev.phrasebook.math.Maths.sum;
import static dev.phrasebook.math.Maths.times;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AliasesTest {
    private static final Variable<Sort.Arithmetic> K = numeric("k");
    private static final Variable<Sort.Arithmetic> Y = numeric("y");

    private final Aliases aliases = new Aliases(sum(times(K, Y), K, 1, 3));

    @Test
    void anAliasIsTheFirstNumberedNameThatTheFormulaLacks() {
        Aliases crowded = new Aliases(sum(numeric("k1"), K, 1, sum(Y, numeric("k2"), 1, numeric("k4"))));

        assertThat(crowded.of("k")).isEqualTo("k3");
        assertThat(crowded.of("k")).isEqualTo("k3");
        assertThat(crowded.of("k2")).isEqualTo("k21");
    }

    @Test
    void twoNamesNeverShareAnAlias() {
        Aliases crowded = new Aliases(plus(
                IntStream.rangeClosed(1, 10).mapToObj(i -> numeric("k" + i)).toList()));

        assertThat(crowded.of("k")).isEqualTo("k11");
        assertThat(crowded.of("k1")).isEqualTo("k12");
    }

    @Test
    void onlyBoundNamesAndPossibleAliasesAreTracked() {
        Aliases withK1 = new Aliases(sum(numeric("k1"), K, 1, Y));

        assertThat(withK1.freeIn(plus(K, Y, numeric("k1"), numeric("k23"), numeric("j1"), numeric("7"))))
                .containsExactly("k", "k23");
        assertThat(withK1.freeIn(sum(K, K, 1, 3))).isEmpty();
        assertThat(new Aliases(K).freeIn(K)).isEmpty();
    }

    @Test
    void aBoundNameGetsAnAliasOnlyIfAReplacementIntroducesIt() {
        Map<String, String> inUse = new HashMap<>();

        aliases.noteReplacement(sin(K), cos(K), inUse);
        assertThat(inUse).isEmpty();
        aliases.noteReplacement(Y, cos(K), inUse);
        assertThat(inUse).isEqualTo(Map.of("k", "k1"));
    }

    @Test
    void aNameThatAReplacementIntroducedIsNotChosenLater() {
        aliases.noteReplacement(Y, numeric("k1"), new HashMap<>());

        assertThat(aliases.of("k")).isEqualTo("k2");
    }

    @Test
    void anAliasInUseChangesOnlyIfAReplacementIntroducesThatName() {
        Map<String, String> inUse = new HashMap<>(Map.of("k", aliases.of("k")));

        aliases.noteReplacement(Y, numeric("k2"), inUse);
        assertThat(inUse).isEqualTo(Map.of("k", "k1"));
        aliases.noteReplacement(Y, numeric("k1"), inUse);
        assertThat(inUse).isEqualTo(Map.of("k", "k3"));
        assertThat(aliases.of("k")).isEqualTo("k3");
    }
}
