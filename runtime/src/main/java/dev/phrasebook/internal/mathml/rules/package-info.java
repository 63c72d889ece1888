/**
 * Converts the syntax tree of Content MathML to objects, by the rules in appendix F of MathML 4 and the dialects that
 * depart from them. The writer also runs these rules, to check that its markup reads back correctly.
 *
 * <p>Start with {@link ContentRules}, which visits the nodes. For an {@code <apply>}, {@link QualifierRules} collects
 * the {@link Arguments}, and {@link OperatorRules} picks the rule. The comment of a rule shows its markup and the
 * resulting object in Popcorn. docs/sources.md lists the works that are cited.
 */
package dev.phrasebook.internal.mathml.rules;
