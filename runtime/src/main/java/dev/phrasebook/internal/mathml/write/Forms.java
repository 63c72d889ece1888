package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.ExprVisitor;
import java.util.List;

/** One way to write each kind of object as markup. Children are written through {@link FormulaMarkup}. */
interface Forms extends ExprVisitor<ContentNode> {
    /** Attributes markup that has been written already. */
    ContentNode annotated(ContentNode target, List<Attribution.Pair> pairs);
}
