package dev.phrasebook.model;

import java.util.List;

/**
 * The {@link java.util.ServiceLoader} service through which the library finds generated dictionaries. You need not
 * implement it: the annotation processor writes a provider named {@code DictionaryIndex} in each annotated package, and
 * registers it for the class path. A named module must declare it:
 *
 * <pre>{@code
 * provides dev.phrasebook.model.DictionaryProvider with com.example.shapes.DictionaryIndex;
 * }</pre>
 */
public interface DictionaryProvider {
    /** Returns the names of the provided dictionaries, without loading any of them. */
    List<String> names();

    /** Loads and returns the dictionary with this name, which must be one of {@link #names}. */
    ContentDictionary load(String name);
}
