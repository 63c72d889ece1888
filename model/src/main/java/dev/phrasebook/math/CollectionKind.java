package dev.phrasebook.math;

import dev.phrasebook.cd.list1.List1Node;
import dev.phrasebook.math.internal.DeclaredTypes;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;

/** Whether a collection that is given by a rule keeps order and repetition. */
public enum CollectionKind {
    SET,
    LIST;

    /** An object counts as a set unless its symbol or its type says that it is a list. */
    public static CollectionKind of(Expr<?> collection) {
        return DeclaredTypes.isList(collection) || Attribution.strip(collection) instanceof List1Node ? LIST : SET;
    }
}
