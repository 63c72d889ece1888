/** Failures, and the wording that their messages share: remedies, exceeded limits and "did you mean". */
package dev.phrasebook.internal.message;
