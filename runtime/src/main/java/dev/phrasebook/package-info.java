/** Reading, writing and checking formulas. Start at {@link dev.phrasebook.Phrasebook}. */
package dev.phrasebook;
