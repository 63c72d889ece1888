package dev.phrasebook.internal.notation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;

/**
 * Combines phrases with infix and prefix operators, scripts, fractions and calls. {@link Phrase#asOperand} decides
 * which operands get brackets.
 */
public final class Phrases {
    /** Unicode's invisible "function application" operator, which screen readers announce. */
    public static final String APPLIED = "\u2061";

    private Phrases() {}

    /** Puts an operator between two or more operands. Adding a negative term is shown as a − b, and not a + −b. */
    public static Phrase infix(Sign sign, List<Phrase> operands) {
        List<Box> boxes = new ArrayList<>();
        Phrase first = operands.get(0);
        Phrase last = first;
        for (int i = 0; i < operands.size(); i++) {
            boolean groups = sign.grouping() == Sign.Grouping.BOTH || (sign.grouping() == Sign.Grouping.LEFT && i == 0);
            boolean plus = sign.equals(Sign.PLUS);
            boolean meetsSign = i > 0 && !plus && Level.RELATION.isLooserThan(sign.level());
            last = operands.get(i)
                    .asOperand(sign.level(), groups ? sign.family() : "", meetsSign, i < operands.size() - 1);
            if (i == 0) {
                first = last;
            }
            boolean subtracts = i > 0 && plus && last.signed();
            if (i > 0) {
                boxes.add(Box.operator((subtracts ? Sign.MINUS : sign).glyph()));
            }
            boxes.add(subtracts ? withoutSign(last.box()) : last.box());
        }
        return new Phrase(new Box.Row(boxes), sign.level(), sign.family(), first.signed(), last.absorbs());
    }

    /**
     * Removes the leading minus sign of a term, so that the sum can write it as its own operator. Left at the start of
     * the term's row, it would be spaced as a prefix.
     */
    private static Box withoutSign(Box signed) {
        List<Box> parts = new ArrayList<>(((Box.Row) signed).boxes());
        if (!(parts.get(0) instanceof Box.Row)) {
            return parts.get(1);
        }
        parts.set(0, withoutSign(parts.get(0)));
        return new Box.Row(parts);
    }

    /**
     * Puts a minus sign before an operand. The sign covers a whole product, so the result has a product's precedence.
     */
    public static Phrase negated(Phrase operand) {
        Phrase placed = operand.asOperand(Level.PRODUCT, Sign.TIMES.family(), true, false);
        return new Phrase(
                Box.row(Box.operator("−"), placed.box()), Level.PRODUCT, Sign.TIMES.family(), true, placed.absorbs());
    }

    /**
     * Puts an operator such as ∑ before an operand, which gets brackets if it is looser than {@code scope}. The result
     * absorbs any following operator of that precedence or tighter.
     */
    public static Phrase prefix(Box operator, Phrase operand, Level scope) {
        Phrase placed = operand.asOperand(scope, null, Level.RELATION.isLooserThan(scope), false);
        Level inner = placed.absorbs();
        return new Phrase(
                Box.row(operator, placed.box()),
                Level.FRACTION,
                "",
                false,
                inner != null && inner.isLooserThan(scope) ? inner : scope);
    }

    /**
     * Puts ¬ before an operand. It binds tightly, but ¬a = b is easily misread, so it gets brackets before a relation.
     */
    public static Phrase not(Phrase operand) {
        Phrase negation = prefix(Box.operator("¬"), operand, Level.FRACTION);
        Level inner = requireNonNull(negation.absorbs());
        return new Phrase(
                negation.box(), Level.FRACTION, "", false, inner.isLooserThan(Level.RELATION) ? inner : Level.RELATION);
    }

    /** Puts an operand between an operator and a closing part, as in ∫ f dx. The result absorbs nothing. */
    public static Phrase closed(Box operator, Phrase operand, Box closer) {
        return Phrase.of(
                Box.row(
                        operator,
                        operand.asOperand(Level.PRODUCT, null, false, false).box(),
                        closer),
                Level.FRACTION);
    }

    public static Phrase postfix(Phrase operand, String operator) {
        return Phrase.of(Box.row(operand.asAtom(), Box.operator(operator)), Level.SCRIPT);
    }

    /** Adds a superscript. If the base has only a subscript, the two scripts stand over each other. */
    public static Phrase superscript(Phrase base, Box script) {
        Box tight = base.asAtom();
        boolean onlyLower = tight instanceof Box.Scripts scripts
                && scripts.upper() == null
                && scripts.placing() == Box.Placing.BESIDE;
        return Phrase.of(
                onlyLower
                        ? new Box.Scripts(
                                ((Box.Scripts) tight).base(), ((Box.Scripts) tight).lower(), script, Box.Placing.BESIDE)
                        : new Box.Scripts(tight, null, script, Box.Placing.BESIDE),
                Level.SCRIPT);
    }

    public static Phrase subscript(Phrase base, Box script) {
        return Phrase.atom(new Box.Scripts(base.asAtom(), script, null, Box.Placing.BESIDE));
    }

    public static Phrase fraction(Phrase above, Phrase below) {
        return Phrase.of(new Box.Fraction(above.box(), below.box()), Level.FRACTION);
    }

    public static Phrase fenced(String open, List<Phrase> items, String close) {
        return Phrase.atom(new Box.Fenced(open, commas(items), close));
    }

    /** Returns f(a, b). A function with a script, such as an inverse, needs no brackets around it. */
    public static Phrase call(Phrase function, List<Phrase> arguments) {
        Box head = function.asOperand(Level.SCRIPT, null, false, true).box();
        return Phrase.atom(
                Box.row(head, Box.operator(APPLIED), fenced("(", arguments, ")").box()));
    }

    public static Box commas(List<Phrase> items) {
        List<Box> boxes = new ArrayList<>();
        for (Phrase item : items) {
            if (!boxes.isEmpty()) {
                boxes.add(Box.operator(","));
            }
            boxes.add(item.box());
        }
        return boxes.size() == 1 ? boxes.get(0) : new Box.Row(boxes);
    }
}
