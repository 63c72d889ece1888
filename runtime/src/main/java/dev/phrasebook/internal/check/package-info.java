/** Finds unknown symbols, and wrong arities, roles and sorts. */
package dev.phrasebook.internal.check;
