package dev.phrasebook.math;

import static dev.phrasebook.math.Maths.*;
import static dev.phrasebook.math.Maths.integer;
import static dev.phrasebook.math.Maths.integerInterval;
import static dev.phrasebook.math.Maths.intervalCc;
import static dev.phrasebook.math.Maths.list;
import static dev.phrasebook.math.Maths.matrix;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.plus;
import static dev.phrasebook.math.Maths.row;
import static dev.phrasebook.math.Maths.set;
import static dev.phrasebook.math.Maths.string;
import static dev.phrasebook.math.Maths.vector;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.linalg3.Linalg3;
import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.cd.multiset1.Multiset1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MembersTest {
    @Test
    void everyWayToWriteAListGivesTheSameMembers() {
        Expr<?> matrix = matrix(row(integer(2), integer(3)));
        assertThat(Stream.<Expr<?>>of(
                        list(integer(2), integer(3)),
                        set(integer(2), integer(3)).with(Mathmlattr.CLASS, string("a")),
                        Multiset1.multiset(integer(2), integer(3)),
                        vector(integer(2), integer(3)),
                        Members.of(matrix).orElseThrow().get(0),
                        integerInterval(integer(2), integer(3))))
                .allSatisfy(one -> assertThat(Members.of(one)).contains(List.of(integer(2), integer(3))));
    }

    @Test
    void anEmptyCollectionHasAnEmptyListAndAnythingElseHasNone() {
        assertThat(Members.of(Set1.EMPTYSET)).contains(List.of());
        assertThat(Members.of(integerInterval(integer(5), integer(1)))).contains(List.of());
        assertThat(Members.of(integerInterval(integer(1), numeric("n")))).isEmpty();
        assertThat(Members.of(intervalCc(integer(1), integer(3)))).isEmpty();
        assertThat(Members.of(plus(integer(1), integer(3)))).isEmpty();
    }

    @Test
    void aLongIntervalTakesNoMemory() {
        List<Expr<?>> members = Members.of(integerInterval(integer(1), integer(Integer.MAX_VALUE)))
                .orElseThrow();
        assertThat(members.get(members.size() - 1)).isEqualTo(integer(Integer.MAX_VALUE));
        assertThatThrownBy(() -> members.get(-1)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThat(Members.of(integerInterval(integer(0), integer(Integer.MAX_VALUE)))
                        .isPresent())
                .isFalse();
    }

    @Test
    void aMultisetMayBeEmptyAndAVectorMayBeAColumn() {
        assertThat(Members.of(Multiset1.EMPTYSET)).contains(List.of());
        assertThat(Members.of(Linalg3.vector(integer(2), integer(3)))).contains(List.of(integer(2), integer(3)));
    }
}
