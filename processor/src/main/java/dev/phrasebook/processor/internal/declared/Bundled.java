package dev.phrasebook.processor.internal.declared;

import java.util.Collection;
import java.util.Set;

/** The base and symbol names of a dictionary that ships with the model. */
public record Bundled(String base, Set<String> symbols) {
    /** Whether another dictionary of the same name is only a copy: it has this base, and no further symbols. */
    public boolean covers(String otherBase, Collection<String> otherSymbols) {
        return base.equals(otherBase) && symbols.containsAll(otherSymbols);
    }
}
