package dev.phrasebook.math;

import dev.phrasebook.cd.list1.List1Node;
import dev.phrasebook.math.internal.DeclaredTypes;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;

/** Whether a {@link Comprehension} or a {@link Selection} makes a set or a list. */
public enum CollectionKind {
    /** A set, in which order and repetition do not count. */
    SET,
    /** A list, which keeps order and repetition. */
    LIST;

    /**
     * Returns {@link #LIST} if a symbol of the dictionary {@code list1} builds the collection, or if it is annotated
     * with MathML's type "list". Anything else counts as a {@link #SET}.
     */
    public static CollectionKind of(Expr<?> collection) {
        return DeclaredTypes.isList(collection) || Attribution.strip(collection) instanceof List1Node ? LIST : SET;
    }
}
