/** Writes formulas as the Java source that builds them. */
package dev.phrasebook.internal.javasource;
