package dev.phrasebook.internal.notation;

import org.jspecify.annotations.Nullable;

/**
 * A box with its precedence, from which the enclosing notation decides whether to put it in brackets.
 *
 * @param box the layout
 * @param level the precedence of its outermost operator
 * @param family that operator's {@linkplain Sign#family family}, or empty if it is not infix
 * @param signed whether it starts with a minus sign
 * @param absorbs the loosest operator that, written after the phrase, would be read as part of its last operand, or
 *     null if none would. ∑ a absorbs a following ⋅ b, but not + b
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
     * Returns this phrase as an operand, in brackets if it needs them. This is the only rule for brackets. It needs
     * them if it binds more loosely than the operator, or equally but does not group with it; if its minus sign would
     * follow an arithmetic operator; or if it would absorb the operator after it.
     *
     * @param place the precedence of the operator
     * @param groupsWith the family that needs no brackets at that same precedence, or null for any
     * @param afterArithmetic whether it follows an operator after which a minus sign needs brackets, as in a ⋅ (−b)
     * @param followed whether the operator also comes after it
     */
    Phrase asOperand(Level place, @Nullable String groupsWith, boolean afterArithmetic, boolean followed) {
        boolean tooLoose = level.isLooserThan(place)
                || (level == place && groupsWith != null && !family.isEmpty() && !family.equals(groupsWith));
        boolean absorbing = followed && absorbs != null && !place.isLooserThan(absorbs);
        return tooLoose || absorbing || (signed && afterArithmetic) ? atom(new Box.Fenced("(", box, ")")) : this;
    }

    /** Returns the box, in brackets unless it is an atom, as the base of a script must be. */
    public Box asAtom() {
        return asOperand(Level.ATOM, null, false, true).box;
    }
}
