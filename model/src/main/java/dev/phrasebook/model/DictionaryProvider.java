package dev.phrasebook.model;

import java.util.List;

/**
 * The service through which readers find generated dictionaries. The processor writes a provider named
 * {@code DictionaryIndex} for each annotated package and registers it for the class path; a named module
 * declares it with {@code provides}.
 */
public interface DictionaryProvider {
    /** The names of the dictionaries. Asking loads none. */
    List<String> names();

    /** The dictionary with one of those names. */
    ContentDictionary load(String name);
}
