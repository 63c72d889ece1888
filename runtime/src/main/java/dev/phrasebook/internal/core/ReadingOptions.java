package dev.phrasebook.internal.core;

import dev.phrasebook.Conditions;
import dev.phrasebook.Dialect;

/**
 * The choices that the readers of markup need. The builder of a {@code Phrasebook} describes each.
 *
 * @param keepPresentation whether a formula that has only a look is read, as an identifier that holds it
 */
public record ReadingOptions(Dialect dialect, Conditions conditions, boolean lenient, boolean keepPresentation) {}
