package dev.phrasebook.internal.javasource;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.math.Maths;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Collects the imports of the generated class, which {@link #toString} writes. The first class or member to use a
 * simple name is imported, and later ones of that name are qualified.
 */
final class Imports {
    private static final Pattern OWN_METHODS = Pattern.compile("all|(formula|part)\\d+");
    private final Map<String, String> types =
            new HashMap<>(Map.of("List", "java.util.List", "Expr", "dev.phrasebook.model.Expr"));
    private final Map<String, String> members = new HashMap<>();

    /** Returns the text that refers to a class, and imports the class if its simple name is free. */
    String type(String qualified) {
        String simple = qualified.substring(qualified.lastIndexOf('.') + 1);
        boolean reserved = Set.of("Formulas", "String", "Double").contains(simple);
        return !reserved && types.computeIfAbsent(simple, free -> qualified).equals(qualified) ? simple : qualified;
    }

    /** Returns the text that refers to a static member of {@code Maths}. */
    String maths(String name) {
        return member(Maths.class.getName() + "." + name);
    }

    /**
     * Returns the text that refers to a static method or constant, and imports it if its simple name is free. A name
     * such as {@code part1} is never imported, since the generated class's own method would hide it.
     */
    String member(String qualified) {
        int dot = qualified.lastIndexOf('.');
        String simple = qualified.substring(dot + 1);
        boolean hidden = OWN_METHODS.matcher(simple).matches();
        return !hidden && members.computeIfAbsent(simple, free -> qualified).equals(qualified)
                ? simple
                : type(qualified.substring(0, dot)) + "." + simple;
    }

    @Override
    public String toString() {
        String statics = members.values().stream()
                .sorted()
                .map(name -> "import static " + name + ";\n")
                .collect(joining());
        return (statics.isEmpty() ? "" : statics + "\n")
                + types.values().stream()
                        .sorted()
                        .map(name -> "import " + name + ";\n")
                        .collect(joining());
    }
}
