package dev.phrasebook.internal.infix;

import dev.phrasebook.model.ContentDictionary;
import java.util.List;
import java.util.Set;

/**
 * What the names in a formula mean.
 *
 * @param variables the names that are variables, even if a constant has that name
 */
public record InfixSyntax(InfixDialect dialect, QualifiedNames qualifiedNames, Set<String> variables) {
    public InfixSyntax(InfixDialect dialect, List<ContentDictionary> addedDictionaries) {
        this(dialect, new QualifiedNames(addedDictionaries), Set.of());
    }

    InfixSyntax in(InfixDialect other) {
        return new InfixSyntax(other, qualifiedNames, variables);
    }
}
