package dev.phrasebook.model;

import dev.phrasebook.cd.DictionaryIndex;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Finds generated dictionaries by name, and loads them on demand. It looks first among the standard dictionaries, so
 * that a standard symbol needs no search of the class path; then among the {@link Providers}; and last among the
 * dictionaries that have registered themselves.
 */
final class DictionaryRegistry {
    private static final DictionaryProvider STANDARD = new DictionaryIndex();
    private static final Set<String> STANDARD_NAMES = new HashSet<>(STANDARD.names());
    private static final Map<String, ContentDictionary> LOADED_STANDARD = new ConcurrentHashMap<>();

    /** Every dictionary whose classes have been loaded, by whatever class loader. */
    private static final Map<String, List<ContentDictionary>> LOADED = new ConcurrentHashMap<>();

    private DictionaryRegistry() {}

    /** Returns the declaration of a symbol, or null if no generated dictionary has it. */
    static @Nullable Declaration find(String base, String dictionary, String name) {
        ContentDictionary standard = LOADED_STANDARD.get(dictionary);
        if (standard == null && STANDARD_NAMES.contains(dictionary)) {
            standard = STANDARD.load(dictionary);
            LOADED_STANDARD.put(dictionary, standard);
        }
        Declaration found = standard == null ? null : in(standard, base, name);
        return found != null ? found : findAmongOthers(base, dictionary, name);
    }

    /** Records a dictionary whose classes have just been loaded. */
    static void register(ContentDictionary dictionary) {
        List<ContentDictionary> fresh = new CopyOnWriteArrayList<>();
        List<ContentDictionary> known = LOADED.putIfAbsent(dictionary.name(), fresh);
        // The latest comes first, so that reloaded classes take precedence over their earlier versions.
        (known == null ? fresh : known).add(0, dictionary);
    }

    static List<ContentDictionary> all() {
        Set<ContentDictionary> all = new LinkedHashSet<>();
        STANDARD.names().stream().sorted().map(STANDARD::load).forEach(all::add);
        for (Providers providers : Providers.visible()) {
            providers.names().forEach(name -> providers.of(name).forEach(provider -> all.add(provider.load(name))));
        }
        new TreeMap<>(LOADED).values().forEach(all::addAll);
        return List.copyOf(all);
    }

    private static @Nullable Declaration findAmongOthers(String base, String dictionary, String name) {
        for (Providers providers : Providers.visible()) {
            for (DictionaryProvider provider : providers.of(dictionary)) {
                Declaration found = in(provider.load(dictionary), base, name);
                if (found != null) {
                    return found;
                }
            }
        }
        for (ContentDictionary loaded : LOADED.getOrDefault(dictionary, List.of())) {
            Declaration found = in(loaded, base, name);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static @Nullable Declaration in(ContentDictionary dictionary, String base, String name) {
        return dictionary.base().equals(base) ? dictionary.declarations.get(name) : null;
    }
}
