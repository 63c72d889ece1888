package dev.phrasebook;

import java.io.Serializable;

/**
 * A warning, or a finding of {@link Phrasebook#check(Expr)}.
 *
 * @param position where it applies
 * @param message what is wrong, and what to do
 */
public record Diagnostic(Position position, String message) implements Serializable {
    /** {@code file:line:column: message}. */
    @Override
    public String toString() {
        String place = position.toString();
        return place.isEmpty() ? message : place + ": " + message;
    }
}
