/**
 * The processor for {@code @Infix}. Start with {@code InfixProcessor}, which runs an {@code InterfaceStep} for each
 * interface and a {@code MethodStep} for each method. A formula passes through {@code ParsedFormula},
 * {@code NameResolution} and {@code MethodBody}.
 */
package dev.phrasebook.literals.internal;
