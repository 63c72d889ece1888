package dev.phrasebook.internal.javasource;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MathsMembersTest {
    @ParameterizedTest
    @CsvSource({
        "cd.arith1.Arith1, plus, true", "cd.nums1.Nums1, PI, true", "model.Literals, integer, true",
                "model.Literals, bytes, false",
        "cd.multiset1.Multiset1, union, false", "cd.arith1.Arith1, sum, false", "cd.linalg2.Linalg2, matrix, false",
                "cd.nowhere.Nowhere, plus, false"
    })
    void aMemberOfTheSameNameCountsOnlyIfItIsTheSame(String owner, String name, boolean forwarded) {
        assertThat(MathsMembers.forwards("dev.phrasebook." + owner, name)).isEqualTo(forwarded);
    }

    @Test
    void aJavaNumberStandsOnlyWhereAnOverloadTakesOne() {
        assertThat(MathsMembers.takesNumbers("power", List.of(false, true))).isTrue();
        assertThat(MathsMembers.takesNumbers("in", List.of(false, true))).isFalse();
        assertThat(MathsMembers.takesNumbers("plus", List.of(false, false, false, true)))
                .isFalse();
    }
}
