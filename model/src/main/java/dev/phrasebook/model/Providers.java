package dev.phrasebook.model;

import dev.phrasebook.cd.DictionaryIndex;
import dev.phrasebook.model.internal.DeepStack;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * The {@link DictionaryProvider} services that one class loader can see, indexed by dictionary name. The provider of
 * the standard dictionaries is left out. One that fails to load is logged and skipped.
 */
final class Providers {
    /** The cache. Its values are soft because a provider refers to its loader, which could otherwise never be freed. */
    private static final Map<ClassLoader, SoftReference<Providers>> BY_LOADER =
            Collections.synchronizedMap(new WeakHashMap<>());

    private final Map<String, List<DictionaryProvider>> byName = new LinkedHashMap<>();

    private Providers(ClassLoader loader) {
        Iterator<DictionaryProvider> listed =
                ServiceLoader.load(DictionaryProvider.class, loader).iterator();
        Set<String> failures = new HashSet<>();
        while (true) {
            try {
                if (!listed.hasNext()) {
                    return;
                }
                add(listed.next());
            } catch (ServiceConfigurationError | LinkageError failure) {
                // ServiceLoader normally moves on to the next provider. A repeated failure means that it is stuck.
                if (!failures.add(failure.toString())) {
                    return;
                }
                System.getLogger("dev.phrasebook")
                        .log(
                                System.Logger.Level.WARNING,
                                "a generated dictionary cannot be loaded, and is left out: " + failure);
            }
        }
    }

    /**
     * Returns the providers of the library's own class loader, and then those of the thread's context class loader. The
     * latter may change between calls.
     */
    static List<Providers> visible() {
        ClassLoader own =
                Objects.requireNonNullElseGet(Providers.class.getClassLoader(), ClassLoader::getSystemClassLoader);
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return context == null || context.equals(own) ? List.of(seenBy(own)) : List.of(seenBy(own), seenBy(context));
    }

    Set<String> names() {
        return byName.keySet();
    }

    List<DictionaryProvider> of(String dictionary) {
        return byName.getOrDefault(dictionary, List.of());
    }

    /** Returns the providers of a class loader. Loading them runs users' code, so it is done on the caller's thread. */
    private static Providers seenBy(ClassLoader loader) {
        SoftReference<Providers> cached = BY_LOADER.get(loader);
        Providers providers = cached == null ? null : cached.get();
        if (providers == null) {
            providers = DeepStack.onCaller(() -> new Providers(loader));
            BY_LOADER.put(loader, new SoftReference<>(providers));
        }
        return providers;
    }

    private void add(DictionaryProvider provider) {
        if (!(provider instanceof DictionaryIndex)) {
            for (String name : provider.names()) {
                byName.computeIfAbsent(name, absent -> new ArrayList<>()).add(provider);
            }
        }
    }
}
