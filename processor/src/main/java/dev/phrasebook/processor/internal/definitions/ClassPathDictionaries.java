package dev.phrasebook.processor.internal.definitions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The generated dictionaries of a running program, which stand in for those that javac would find. The model is built with the
 * processor, so it can be reached only by reflection. Without it, none is known.
 */
public final class ClassPathDictionaries implements SignatureTable.Compiled {
    private static final String MODEL = "dev.phrasebook.model.";

    /** Found on first use, since that loads every dictionary. */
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

    /** Calls a method of the model that takes no arguments, named with its class. A static one has no owner. */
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
