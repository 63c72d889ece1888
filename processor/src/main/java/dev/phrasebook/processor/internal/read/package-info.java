/**
 * Parses dictionary ({@code .ocd}), signature ({@code .sts}) and group ({@code .cdg}) files, and reports their
 * mistakes. Start with {@code DictionaryLoader}. {@code XmlBinder} parses each file, and {@code DictionaryReader} and
 * {@code SymbolReader} turn the result into the values of the package {@code declared}.
 *
 * <p>Signatures are written in OpenMath's Small Type System (STS). There {@code mapsto(A, B, C)} is a function from A
 * and B to C, and {@code nary(A)} or {@code nassoc(A)} stands for any number of arguments of the type A.
 */
package dev.phrasebook.processor.internal.read;
