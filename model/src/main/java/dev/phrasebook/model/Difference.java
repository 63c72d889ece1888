package dev.phrasebook.model;

import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The first place where two objects differ, as {@link Expr#firstDifference} finds it. Its text suits the message of a
 * failed test:
 *
 * <pre>{@code
 * plus(1, sin(y)).firstDifference(plus(1, sin(z))).orElseThrow().toString();
 * // $y versus $z, at argument 1 of transc1.sin, in argument 2 of arith1.plus
 * }</pre>
 *
 * <p>Nodes of different kinds, or with different numbers of children, differ as a whole.
 */
public final class Difference {
    private static final int LONGEST_TEXT = 200;
    private static final int MOST_PLACES_SHOWN = 4;

    private final Expr<?> left;
    private final Expr<?> right;
    private final List<Integer> path;

    /** The ancestors of {@link #left}, from the root down. */
    private final List<Expr<?>> enclosing;

    private Difference(Expr<?> left, Expr<?> right, List<Integer> path, List<Expr<?>> enclosing) {
        this.left = left;
        this.right = right;
        this.path = List.copyOf(path);
        this.enclosing = enclosing;
    }

    static Optional<Difference> between(Expr<?> first, Expr<?> second) {
        if (first.equals(second)) {
            return Optional.empty();
        }
        List<Integer> path = new ArrayList<>();
        List<Expr<?>> enclosing = new ArrayList<>();
        Expr<?> left = first;
        Expr<?> right = second;
        while (left.parts.length > 0 && left.parts.length == right.parts.length && left.matchesShallowly(right)) {
            int index = 0;
            while (left.parts[index].equals(right.parts[index])) {
                index++;
            }
            path.add(index);
            enclosing.add(left);
            left = left.parts[index];
            right = right.parts[index];
        }
        return Optional.of(new Difference(left, right, path, enclosing));
    }

    /** Returns the subtree that the first object has where they differ. */
    public Expr<?> left() {
        return left;
    }

    /** Returns the subtree that the second object has where they differ. */
    public Expr<?> right() {
        return right;
    }

    /**
     * Returns the path from the root to the difference, as one index into {@link Expr#children()} for each level. It is
     * empty if the roots themselves differ.
     */
    public List<Integer> path() {
        return path;
    }

    /** Describes both subtrees and their place, from the inside out. The text is for people, and may change. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(brief(left) + " versus " + brief(right));
        int innermost = path.size() - 1;
        for (int level = innermost; level >= 0; level--) {
            if (innermost - level == MOST_PLACES_SHOWN) {
                return text + ", at depth " + path.size();
            }
            text.append(level == innermost ? ", at " : ", in ").append(place(enclosing.get(level), path.get(level)));
        }
        return text.toString();
    }

    /** Describes the position of a child in its parent, as in "argument 2 of arith1.plus". */
    private static String place(Expr<?> parent, int index) {
        boolean isLast = index == parent.parts.length - 1;
        String name = brief(LeadingSymbol.innermost(parent));
        if (parent instanceof Attribution<?>) {
            return isLast ? "what is annotated" : "an annotation of " + name;
        }
        if (index == 0) {
            return "the operator";
        }
        return (!(parent instanceof Binding<?>) ? "argument " + index : isLast ? "the body" : "variable " + index)
                + " of " + name;
    }

    private static String brief(Expr<?> expr) {
        return PrefixNotation.of(expr, LONGEST_TEXT);
    }
}
