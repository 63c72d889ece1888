package dev.phrasebook.internal.notation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;

/** The shapes that notation is made of. Each asks {@link Phrase#asOperand} about brackets. */
public final class Phrases {
    /** Invisible, but it tells a screen reader that a function is applied. */
    public static final String APPLIED = "\u2061";

    private Phrases() {}

    /** Two or more operands. A term that has its own minus sign is subtracted. */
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

    /** First in a row of its own, the sign would be spaced as a prefix. */
    private static Box withoutSign(Box signed) {
        List<Box> parts = new ArrayList<>(((Box.Row) signed).boxes());
        if (!(parts.get(0) instanceof Box.Row)) {
            return parts.get(1);
        }
        parts.set(0, withoutSign(parts.get(0)));
        return new Box.Row(parts);
    }

    /** A minus sign goes with a whole product, and so the result can stand where a product does. */
    public static Phrase negated(Phrase operand) {
        Phrase placed = operand.asOperand(Level.PRODUCT, Sign.TIMES.family(), true, false);
        return new Phrase(
                Box.row(Box.operator("−"), placed.box()), Level.PRODUCT, Sign.TIMES.family(), true, placed.absorbs());
    }

    /** An operator before an operand of at least the given level. It takes in any such operator that follows. */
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

    /** Negation takes only what binds tightly, but before a relation a reader could not be sure of that. */
    public static Phrase not(Phrase operand) {
        Phrase negation = prefix(Box.operator("¬"), operand, Level.FRACTION);
        Level inner = requireNonNull(negation.absorbs());
        return new Phrase(
                negation.box(), Level.FRACTION, "", false, inner.isLooserThan(Level.RELATION) ? inner : Level.RELATION);
    }

    /** An operand between an operator and something that closes it, as in an integral. */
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

    /** A function with a script, such as an inverse, needs no brackets before its arguments. */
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
