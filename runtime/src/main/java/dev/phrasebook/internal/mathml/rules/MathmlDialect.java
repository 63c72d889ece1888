package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.Conditions;

/** How MathML is read. */
public record MathmlDialect(boolean mathml2, Conditions conditions) {}
