package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.math.Bounds;
import java.util.Map;
import java.util.Optional;

/**
 * Maps the {@code closure} attribute of an {@code <interval>} to a kind of bounds, and back. See "Intervals, vectors,
 * matrices" in appendix F of MathML 4.
 */
public final class Closures {
    private static final Map<String, Bounds.Kind> KINDS = Map.of(
            "closed",
            Bounds.Kind.CLOSED,
            "open",
            Bounds.Kind.OPEN,
            "open-closed",
            Bounds.Kind.OPEN_CLOSED,
            "closed-open",
            Bounds.Kind.CLOSED_OPEN);

    private Closures() {}

    /** Returns the kind for the attribute's value. An empty value means closed. */
    static Bounds.Kind named(String closure) {
        Bounds.Kind kind = closure.isEmpty() ? Bounds.Kind.CLOSED : KINDS.get(closure);
        if (kind == null) {
            throw new Fault(Fault.quote(closure) + " is no closure; expected open, closed, open-closed or closed-open");
        }
        return kind;
    }

    /** Returns the attribute's value for a kind, or empty if {@code <interval>} cannot express that kind. */
    public static Optional<String> nameOf(Bounds.Kind kind) {
        return KINDS.entrySet().stream()
                .filter(row -> row.getValue() == kind)
                .map(Map.Entry::getKey)
                .findAny();
    }
}
