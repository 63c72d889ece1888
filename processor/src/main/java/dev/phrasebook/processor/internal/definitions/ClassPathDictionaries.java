package dev.phrasebook.processor.internal.definitions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds generated dictionaries at run time, for {@code DictionaryFiles}, where there is no compiler to ask. It calls
 * the model by reflection, because the model is built with the processor and cannot be a dependency. If the model is
 * not on the class path, no dictionary is found.
 */
public final class ClassPathDictionaries implements SignatureTable.Compiled {
    private static final String MODEL = "dev.phrasebook.model.";

    /** Set on first use, because the lookup loads every dictionary. */
    private @Nullable List<?> dictionaries;

    public Set<String> names() {
        return all().stream()
                .map(dictionary -> text("ContentDictionary.name", dictionary))
                .collect(Collectors.toSet());
    }

    @Override
    public Optional<Map<String, String>> signaturesOf(String base, String name) {
        return all().stream()
                .filter(one -> text("ContentDictionary.name", one).equals(name)
                        && text("ContentDictionary.base", one).equals(base))
                .findFirst()
                .map(dictionary -> ((List<?>) call("ContentDictionary.declarations", dictionary))
                        .stream()
                                .collect(Collectors.toMap(
                                        declared -> text("Symbol.name", call("Declaration.symbol", declared)),
                                        declared -> text("Declaration.signature", declared))));
    }

    private List<?> all() {
        if (dictionaries == null) {
            dictionaries = isModelPresent() ? (List<?>) call("ContentDictionary.all", null) : List.of();
        }
        return dictionaries;
    }

    private static boolean isModelPresent() {
        try {
            Class.forName(MODEL + "ContentDictionary");
            return true;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }

    private static String text(String method, Object owner) {
        return call(method, owner).toString();
    }

    /**
     * Calls a model method without arguments, named like {@code Symbol.name}. The owner is null for a static method.
     */
    private static Object call(String method, @Nullable Object owner) {
        int dot = method.indexOf('.');
        try {
            return Class.forName(MODEL + method.substring(0, dot))
                    .getMethod(method.substring(dot + 1))
                    .invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the model fails in " + method, e);
        }
    }
}
