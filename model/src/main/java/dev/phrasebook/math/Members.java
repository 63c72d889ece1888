package dev.phrasebook.math;

import dev.phrasebook.cd.interval1.IntegerInterval;
import dev.phrasebook.cd.linalg2.Matrix;
import dev.phrasebook.cd.linalg2.Matrixrow;
import dev.phrasebook.cd.linalg2.Vector;
import dev.phrasebook.cd.multiset1.Multiset;
import dev.phrasebook.cd.multiset1.Multiset1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Numbers;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;

/**
 * Lists the members of a collection, whichever symbol it is written with. A computer algebra system may send 1, 2, 3 as
 * a list, as a set, or as the interval from 1 to 3.
 *
 * <pre>{@code
 * Members.of(list(integer(1), integer(2)));   // Optional[[1, 2]]
 * Members.of(integerInterval(1, 3));          // Optional[[1, 2, 3]]
 * Members.of(integerInterval(1, n));          // Optional.empty
 * }</pre>
 */
public final class Members {
    private Members() {}

    /**
     * Returns the members in the order in which they are written, with any repeats. The collection may be a list, a
     * set, a multiset, an empty set, a vector, a matrix (whose members are its rows), a row, or an integer interval
     * between two whole numbers. Annotations on it are ignored.
     *
     * @return an unmodifiable list; for an interval, its members are computed as they are read. The result is empty for
     *     any other expression, and for an interval of more than {@code Integer.MAX_VALUE} members
     */
    public static Optional<List<Expr<?>>> of(Expr<?> collection) {
        Expr<?> bare = Recognition.bare(collection);
        if (bare instanceof IntegerInterval interval) {
            return Numbers.toBigInteger(interval.lower())
                    .flatMap(first -> Numbers.toBigInteger(interval.upper()).flatMap(last -> integers(first, last)));
        }
        if (bare.equals(Set1.EMPTYSET) || bare.equals(Multiset1.EMPTYSET)) {
            return Optional.of(List.of());
        }
        boolean listsItsMembers = bare instanceof dev.phrasebook.cd.list1.List
                || bare instanceof dev.phrasebook.cd.set1.Set
                || bare instanceof Multiset
                || bare instanceof Vector
                || bare instanceof dev.phrasebook.cd.linalg3.Vector
                || bare instanceof Matrix
                || bare instanceof Matrixrow;
        return listsItsMembers ? Optional.of(((Application<?>) bare).arguments()) : Optional.empty();
    }

    private static Optional<List<Expr<?>>> integers(BigInteger first, BigInteger last) {
        BigInteger count = last.subtract(first).add(BigInteger.ONE).max(BigInteger.ZERO);
        return count.bitLength() < Integer.SIZE ? Optional.of(new Integers(first, count.intValue())) : Optional.empty();
    }

    /** Consecutive integers, computed on demand. */
    private static final class Integers extends AbstractList<Expr<?>> implements RandomAccess {
        private final BigInteger first;
        private final int size;

        Integers(BigInteger first, int size) {
            this.first = first;
            this.size = size;
        }

        @Override
        public Expr<?> get(int index) {
            return Literals.integer(first.add(BigInteger.valueOf(Objects.checkIndex(index, size))));
        }

        @Override
        public int size() {
            return size;
        }
    }
}
