package dev.phrasebook;

/**
 * What {@link Phrasebook#edit} did to a document.
 *
 * @param formulas the number of formulas in the document
 * @param changedFormulas how many of them changed. If none did, the output is byte for byte the input
 * @param replacedTerms how many terms the rules replaced. For a formula that the caller's function changed, it counts
 *     the places in the markup that differ
 */
public record EditSummary(long formulas, long changedFormulas, long replacedTerms) {}
