package dev.phrasebook.internal.infix;

import dev.phrasebook.model.ContentDictionary;
import java.util.List;

/** What the names in a formula mean. */
public record InfixSyntax(InfixDialect dialect, QualifiedNames qualifiedNames, OwnNames ownNames) {
    public InfixSyntax(InfixDialect dialect, List<ContentDictionary> addedDictionaries) {
        this(dialect, new QualifiedNames(addedDictionaries), OwnNames.NONE);
    }

    InfixSyntax in(InfixDialect other) {
        return new InfixSyntax(other, qualifiedNames, ownNames);
    }
}
