package dev.phrasebook.internal.edit;

import dev.phrasebook.model.Expr;

/** Markup for a term, and the term that it will be read as. */
record Written(String markup, Expr<?> meaning) {}
