package dev.phrasebook.internal.javasource;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.model.Signature.SortName;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Java expression.
 *
 * @param sort the sort that the compiler sees, or null if it fits only where anything does
 * @param declarations the local variables that it needs
 * @param weight about how many calls it makes
 */
record Code(String text, @Nullable SortName sort, Set<String> declarations, int weight, int depth) {
    /** Beyond these, an expression gets a method of its own: javac has limits on both. */
    static final int HEAVIEST = 1_000;

    static final int DEEPEST = 25;

    private static final int WIDEST = 90;
    private static final String INDENT = "    ";

    static Code of(String text, @Nullable SortName sort) {
        return new Code(text, sort, Set.of(), 1, 0);
    }

    static Code call(String function, List<Code> arguments) {
        Set<String> declarations = new LinkedHashSet<>();
        arguments.forEach(argument -> declarations.addAll(argument.declarations));
        String inLine = arguments.stream().map(Code::text).collect(joining(", "));
        String inside = function.length() + inLine.length() <= WIDEST && inLine.indexOf('\n') < 0
                ? inLine
                : arguments.stream()
                        .map(argument -> "\n" + INDENT + argument.indented(1))
                        .collect(joining(","));
        return new Code(
                function + "(" + inside + ")",
                null,
                declarations,
                1 + arguments.stream().mapToInt(Code::weight).sum(),
                1 + arguments.stream().mapToInt(Code::depth).max().orElse(0));
    }

    Code as(@Nullable SortName newSort) {
        return new Code(text, newSort, declarations, weight, depth);
    }

    Code then(String suffix, @Nullable SortName newSort) {
        return new Code(text + suffix, newSort, declarations, weight + 1, depth + 1);
    }

    /** A method called on this. */
    Code invoke(String method, List<Code> arguments) {
        Code call = call("." + method, arguments);
        Set<String> all = new LinkedHashSet<>(declarations);
        all.addAll(call.declarations);
        return new Code(text + call.text, sort, all, weight + call.weight, Math.max(depth + 1, call.depth));
    }

    Code cast(String type) {
        return new Code("(" + type + ") " + text, sort, declarations, weight, depth);
    }

    String indented(int levels) {
        return text.replace("\n", "\n" + INDENT.repeat(levels));
    }
}
