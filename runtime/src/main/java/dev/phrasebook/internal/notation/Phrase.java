package dev.phrasebook.internal.notation;

import org.jspecify.annotations.Nullable;

/**
 * A box, and what its neighbours must know to decide on brackets.
 *
 * @param level how tightly its outermost operator binds
 * @param family that operator's family, or empty if it is not infix
 * @param signed whether it starts with a minus sign
 * @param absorbs the loosest operator that, written after it, would be read as part of its last operand
 */
public record Phrase(
        Box box,
        Level level,
        String family,
        boolean signed,
        @Nullable Level absorbs) {
    public static Phrase atom(Box box) {
        return of(box, Level.ATOM);
    }

    public static Phrase of(Box box, Level level) {
        return new Phrase(box, level, "", false, null);
    }

    /**
     * The one rule for brackets. An operand gets them if it binds more loosely than its place, or as
     * loosely under an operator that it does not group with; if its minus sign would meet an operator; or
     * if it would swallow what follows.
     *
     * @param place the level of the operator beside it
     * @param groupsWith the family that may stand here at that same level, or null for any
     * @param afterArithmetic whether an operator that a sign could be taken with comes just before
     * @param followed whether that operator comes after
     */
    Phrase asOperand(Level place, @Nullable String groupsWith, boolean afterArithmetic, boolean followed) {
        boolean tooLoose = level.isLooserThan(place)
                || (level == place && groupsWith != null && !family.isEmpty() && !family.equals(groupsWith));
        boolean absorbing = followed && absorbs != null && !place.isLooserThan(absorbs);
        return tooLoose || absorbing || (signed && afterArithmetic) ? atom(new Box.Fenced("(", box, ")")) : this;
    }

    /** As the base of a script, or before arguments. */
    public Box asAtom() {
        return asOperand(Level.ATOM, null, false, true).box;
    }
}
