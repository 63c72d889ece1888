package dev.phrasebook.rewrite;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.model.Expr;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Definitions that may use each other. Each is written out once, when it is first needed. */
final class Definitions implements Substitution.Values {
    private final Map<String, ? extends Expr<?>> given;
    private final Map<String, Expr<?>> writtenOut = new HashMap<>();
    private final Map<Set<String>, Definitions> withoutHeld = new HashMap<>();

    Definitions(Map<String, ? extends Expr<?>> given) {
        this.given = given;
    }

    @Override
    public @Nullable Expr<?> of(String name, Set<String> held) {
        if (!given.containsKey(name)) {
            return null;
        }
        if (!held.isEmpty()) {
            return withoutHeld.computeIfAbsent(held, this::without).of(name, Set.of());
        }
        if (!writtenOut.containsKey(name)) {
            writeOut(name);
        }
        return writtenOut.get(name);
    }

    private Definitions without(Set<String> names) {
        Map<String, Expr<?>> others = new HashMap<>(given);
        others.keySet().removeAll(names);
        return new Definitions(others);
    }

    /** A definition that waits for those that it uses. */
    private record Waiting(String name, Iterator<String> uses) {}

    /** Writes out what the name uses first, with no recursion: one definition may stand on thousands of others. */
    private void writeOut(String name) {
        Deque<Waiting> path = new ArrayDeque<>(List.of(waiting(name)));
        Set<String> namesOnPath = new LinkedHashSet<>(List.of(name));
        while (!path.isEmpty()) {
            Waiting current = path.element();
            if (!current.uses.hasNext()) {
                writtenOut.put(current.name, Inlining.of(definitionOf(current.name), this));
                namesOnPath.remove(path.pop().name);
                continue;
            }
            String used = current.uses.next();
            if (!writtenOut.containsKey(used)) {
                if (!namesOnPath.add(used)) {
                    throw circle(namesOnPath, used);
                }
                path.push(waiting(used));
            }
        }
    }

    /** Finds the names that a definition uses by a dry run, which notes each name that is looked up and replaces none. */
    private Waiting waiting(String name) {
        Set<String> uses = new LinkedHashSet<>();
        new Substitution(definitionOf(name), (used, held) -> {
                    uses.add(used);
                    return null;
                })
                .result();
        uses.removeIf(used -> !given.containsKey(used));
        return new Waiting(name, uses.iterator());
    }

    private Expr<?> definitionOf(String name) {
        return requireNonNull(given.get(name), () -> "the definition of " + name + " is null");
    }

    private static IllegalArgumentException circle(Set<String> namesOnPath, String repeated) {
        List<String> circle =
                namesOnPath.stream().dropWhile(name -> !name.equals(repeated)).toList();
        return new IllegalArgumentException(
                "the definitions go round in a circle: " + String.join(" -> ", circle) + " -> " + repeated);
    }
}
