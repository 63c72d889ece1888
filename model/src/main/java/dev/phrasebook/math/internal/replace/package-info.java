/** Puts terms in the place of others without capture: for {@code Rewrites}, and for translators that write symbols out. */
package dev.phrasebook.math.internal.replace;
