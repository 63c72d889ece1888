package dev.phrasebook.internal.javasource;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.math.Maths;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Gives each name to the first that asks for it; the others are qualified. */
final class Imports {
    private static final Pattern OWN_METHODS = Pattern.compile("all|(formula|part)\\d+");
    private final Map<String, String> types =
            new HashMap<>(Map.of("List", "java.util.List", "Expr", "dev.phrasebook.model.Expr"));
    private final Map<String, String> members = new HashMap<>();

    String type(String qualified) {
        String simple = qualified.substring(qualified.lastIndexOf('.') + 1);
        boolean reserved = Set.of("Formulas", "String", "Double").contains(simple);
        return !reserved && types.computeIfAbsent(simple, free -> qualified).equals(qualified) ? simple : qualified;
    }

    String maths(String name) {
        return member(Maths.class.getName() + "." + name);
    }

    /** A static method or constant. The class's own methods would hide an import of their name. */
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
