/**
 * Reads and writes OpenMath's JSON encoding. Start with {@link dev.phrasebook.internal.openmath.json.JsonReader}, which
 * parses each formula into a {@code JsonValue} and has {@code JsonConverter} convert that.
 */
package dev.phrasebook.internal.openmath.json;
