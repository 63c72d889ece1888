package dev.phrasebook.internal.infix;

import java.util.Set;

/**
 * The names that the user has declared as variables or functions, which hide built-in names.
 *
 * @param variables names that hide constants, such as {@code pi}
 * @param functions names that hide functions, such as {@code gcd}
 */
public record OwnNames(Set<String> variables, Set<String> functions) {
    static final OwnNames NONE = new OwnNames(Set.of(), Set.of());

    boolean has(String name) {
        return variables.contains(name) || functions.contains(name);
    }
}
