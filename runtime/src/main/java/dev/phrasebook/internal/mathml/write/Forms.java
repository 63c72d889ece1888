package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.ExprVisitor;
import java.util.List;

/**
 * A strategy for writing each kind of object as markup. Implementations write children through {@link FormulaMarkup}.
 */
interface Forms extends ExprVisitor<ContentNode> {
    /** Attaches the pairs to markup that has already been built. */
    ContentNode annotated(ContentNode target, List<Attribution.Pair> pairs);
}
