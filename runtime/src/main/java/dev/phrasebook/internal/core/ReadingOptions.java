package dev.phrasebook.internal.core;

import dev.phrasebook.Conditions;
import dev.phrasebook.Dialect;

/**
 * The settings that the readers of markup need. The builder of a {@code Phrasebook} describes each.
 *
 * @param keepPresentation whether a formula that is only Presentation MathML is read, as an identifier that holds
 *     the markup
 * @param keepEnclosing whether each formula comes with the elements around it, whose attributes take time to read
 */
public record ReadingOptions(
        Dialect dialect, Conditions conditions, boolean lenient, boolean keepPresentation, boolean keepEnclosing) {}
