package dev.phrasebook.processor.internal.names;

/** What a later compilation needs in order to check a use of a symbol, and to write the Java for it. */
public record KnownSymbol(String name, String role, String signature, String constant, String factory) {}
