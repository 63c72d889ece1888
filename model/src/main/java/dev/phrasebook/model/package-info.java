/** The kinds of OpenMath object, their sorts, and operations on trees. Start at {@link dev.phrasebook.model.Expr}. */
package dev.phrasebook.model;
