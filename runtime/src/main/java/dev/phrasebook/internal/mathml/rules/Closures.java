package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.math.Bounds;
import java.util.Map;
import java.util.Optional;

/**
 * The values of an interval's attribute {@code closure}. See "Intervals, vectors, matrices" in appendix F of MathML 4.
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

    /** The kind for a closure. An interval with none is closed. */
    static Bounds.Kind named(String closure) {
        Bounds.Kind kind = closure.isEmpty() ? Bounds.Kind.CLOSED : KINDS.get(closure);
        if (kind == null) {
            throw new Fault(Fault.quote(closure) + " is no closure; expected open, closed, open-closed or closed-open");
        }
        return kind;
    }

    /** The closure of a kind, if {@code <interval>} can say it. */
    public static Optional<String> nameOf(Bounds.Kind kind) {
        return KINDS.entrySet().stream()
                .filter(row -> row.getValue() == kind)
                .map(Map.Entry::getKey)
                .findAny();
    }
}
