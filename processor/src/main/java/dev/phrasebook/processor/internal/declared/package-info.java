/**
 * Immutable values for what dictionary files declare, independent of their XML. Start with {@code Library}, which holds
 * each {@code Cd} with its {@code CdSymbol}s.
 */
@org.immutables.value.Value.Style(jdkOnly = true, allowedClasspathAnnotations = Override.class)
package dev.phrasebook.processor.internal.declared;
