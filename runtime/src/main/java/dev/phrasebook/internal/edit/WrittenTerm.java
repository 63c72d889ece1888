package dev.phrasebook.internal.edit;

import dev.phrasebook.model.Expr;

/** Markup for a term, and the term that it will be read as. */
record WrittenTerm(String markup, Expr<?> meaning) {}
