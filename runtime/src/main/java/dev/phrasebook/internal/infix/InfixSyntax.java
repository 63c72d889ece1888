package dev.phrasebook.internal.infix;

import dev.phrasebook.model.ContentDictionary;
import java.util.List;

/** The settings for reading and writing infix: the dialect, the dictionaries, and the user's own names. */
public record InfixSyntax(InfixDialect dialect, QualifiedNames qualifiedNames, OwnNames ownNames) {
    public InfixSyntax(InfixDialect dialect, List<ContentDictionary> addedDictionaries) {
        this(dialect, new QualifiedNames(addedDictionaries), OwnNames.NONE);
    }

    /** Returns the same settings with another dialect. */
    InfixSyntax in(InfixDialect other) {
        return new InfixSyntax(other, qualifiedNames, ownNames);
    }
}
