package dev.phrasebook.internal.javasource;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.internal.check.TermSort;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A Java expression.
 *
 * @param sort the sort that the compiler sees
 * @param declarations the local variables that it needs
 * @param weight about how many calls it makes
 */
public record Code(String text, TermSort sort, Set<String> declarations, int weight, int depth) {
    /** Beyond these, an expression gets a method of its own: javac has limits on both. */
    static final int MAX_WEIGHT = 1_000;

    public static final int DEEPEST = 25;

    private static final int MAX_LINE_LENGTH = 90;
    private static final String INDENT = "    ";

    public static Code of(String text, TermSort sort) {
        return new Code(text, sort, Set.of(), 1, 0);
    }

    public static Code call(String function, List<Code> arguments) {
        Set<String> declarations = new LinkedHashSet<>();
        arguments.forEach(argument -> declarations.addAll(argument.declarations));
        String inLine = arguments.stream().map(Code::text).collect(joining(", "));
        String inside = function.length() + inLine.length() <= MAX_LINE_LENGTH && inLine.indexOf('\n') < 0
                ? inLine
                : arguments.stream()
                        .map(argument -> "\n" + INDENT + argument.indented(1))
                        .collect(joining(","));
        return new Code(
                function + "(" + inside + ")",
                TermSort.UNSTATED,
                declarations,
                1 + arguments.stream().mapToInt(Code::weight).sum(),
                1 + arguments.stream().mapToInt(Code::depth).max().orElse(0));
    }

    /** An expression that is no formula, or whose sort the compiler does not see. */
    static Code of(String text) {
        return of(text, TermSort.UNSTATED);
    }

    Code as(TermSort newSort) {
        return new Code(text, newSort, declarations, weight, depth);
    }

    Code append(String suffix, TermSort newSort) {
        return new Code(text + suffix, newSort, declarations, weight + 1, depth + 1);
    }

    /** This expression as one of the wanted sort, with a cast if the compiler needs one. */
    Code castIfNeeded(TermSort wanted) {
        return sort.fits(wanted) ? this : append(JavaSorts.cast(wanted), wanted);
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
