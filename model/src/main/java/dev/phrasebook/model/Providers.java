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

/** Finds the providers of users' dictionaries, by the names of the dictionaries. */
final class Providers {
    /** A provider refers to its loader, so a strong reference to it would keep the loader for good. */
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
                // The loader goes on with the next line. If it cannot, it fails in the same way again.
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

    /** Those that the library's class loader sees, and those of this thread's, which may change between calls. */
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
