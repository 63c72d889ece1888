package dev.phrasebook;

/**
 * What {@link Phrasebook#edit} did to a document.
 *
 * @param formulas how many formulas it has
 * @param changedFormulas how many of them changed. If none did, the output has the very bytes of the input
 * @param replacedTerms how many terms the rules replaced. Where a function made the change, it is the number of places in the
 *     markup that differ
 */
public record EditSummary(long formulas, long changedFormulas, long replacedTerms) {}
