package dev.phrasebook.internal.infix;

import java.util.Set;

/**
 * The names that are the user's, even if they spell a built-in one.
 *
 * @param variables these hide constants, such as {@code pi}
 * @param functions these hide functions, such as {@code gcd}
 */
public record OwnNames(Set<String> variables, Set<String> functions) {
    static final OwnNames NONE = new OwnNames(Set.of(), Set.of());

    boolean has(String name) {
        return variables.contains(name) || functions.contains(name);
    }
}
