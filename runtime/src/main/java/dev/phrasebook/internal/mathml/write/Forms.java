package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.model.ExprVisitor;

/**
 * A strategy for writing each kind of object as markup. Implementations write children through {@link FormulaMarkup}.
 */
interface Forms extends ExprVisitor<ContentNode> {}
