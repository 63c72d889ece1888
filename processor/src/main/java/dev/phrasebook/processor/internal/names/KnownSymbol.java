package dev.phrasebook.processor.internal.names;

/**
 * What a later compilation needs in order to check a use of a symbol, and to write the Java for it.
 *
 * @param definition its meaning as {@code TreeText} writes it, or empty if it has none
 */
public record KnownSymbol(
        String name, String role, String signature, String constant, String factory, String definition) {}
