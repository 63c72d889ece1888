/**
 * Writes formulas as the Java source that builds them. Start with {@link FactoryCalls}, which turns an object into a
 * Java expression for both {@code --to java} and {@code @Infix}. {@link JavaSourceEncoder} writes the file of
 * {@code --to java}.
 */
package dev.phrasebook.internal.javasource;
