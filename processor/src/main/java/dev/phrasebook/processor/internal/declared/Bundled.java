package dev.phrasebook.processor.internal.declared;

import java.util.Collection;
import java.util.Set;

/** What is known of a dictionary that the model brings. */
public record Bundled(String base, Set<String> symbols) {
    /** Whether a dictionary of the same name says nothing that this does not. */
    public boolean covers(String otherBase, Collection<String> otherSymbols) {
        return base.equals(otherBase) && symbols.containsAll(otherSymbols);
    }
}
