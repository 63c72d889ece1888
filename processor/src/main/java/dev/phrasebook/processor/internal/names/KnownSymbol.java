package dev.phrasebook.processor.internal.names;

/**
 * What a later compilation needs in order to check a use of a symbol and generate Java for it.
 *
 * @param definition the symbol's definition in the format of {@code TreeText}, or empty if it has none
 */
public record KnownSymbol(
        String name, String role, String signature, String constant, String factory, String definition) {}
