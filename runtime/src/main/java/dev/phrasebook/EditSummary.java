package dev.phrasebook;

/**
 * What {@link Phrasebook#edit} did to a document.
 *
 * @param formulas the number of formulas in the document, not counting those that have only Presentation MathML
 * @param changedFormulas how many of them changed. If none did, the output is byte for byte the input
 * @param replacedTerms how many terms the rules replaced. For a formula that was changed in another way, such as by the
 *     caller's function, it counts the places in the markup that differ
 */
public record EditSummary(long formulas, long changedFormulas, long replacedTerms) {}
