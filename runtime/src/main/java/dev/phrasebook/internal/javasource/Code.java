package dev.phrasebook.internal.javasource;

import static java.util.stream.Collectors.joining;

import dev.phrasebook.internal.check.TermSort;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The source text of a Java expression, with its static type and its size.
 *
 * @param text the source, which may have several lines
 * @param sort the sort in the expression's static type
 * @param declarations the statements that declare the local variables which it uses
 * @param weight roughly how many calls it makes, as an estimate of its bytecode
 * @param depth how deeply its calls nest
 */
public record Code(String text, TermSort sort, Set<String> declarations, int weight, int depth) {
    /**
     * The weight by which expressions and lists are split among methods, since a method holds only 64 KB of bytecode.
     */
    static final int MAX_WEIGHT = 1_000;

    /** The depth beyond which an expression is moved to a method or a variable, so that javac's stack suffices. */
    public static final int MAX_DEPTH = 25;

    private static final int MAX_LINE_LENGTH = 90;
    private static final String INDENT = "    ";

    public static Code of(String text, TermSort sort) {
        return new Code(text, sort, Set.of(), 1, 0);
    }

    /** Returns {@code function(arguments)}, with each argument on its own line if they do not fit on one. */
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

    /** Returns an expression that is not a formula, or whose static type has no sort. */
    static Code of(String text) {
        return of(text, TermSort.UNSTATED);
    }

    /** Returns the same text, recorded as having another sort. It adds no cast. */
    Code as(TermSort newSort) {
        return new Code(text, newSort, declarations, weight, depth);
    }

    /** Appends the text of a method call, such as {@code .asTruth()}, whose result has the given sort. */
    Code append(String suffix, TermSort newSort) {
        return new Code(text + suffix, newSort, declarations, weight + 1, depth + 1);
    }

    /** Returns this expression, with a call such as {@code .asTruth()} if its sort does not fit the wanted one. */
    Code castIfNeeded(TermSort wanted) {
        return sort.fits(wanted) ? this : append(JavaSorts.cast(wanted), wanted);
    }

    /** Returns {@code this.method(arguments)}, with the same sort. */
    Code invoke(String method, List<Code> arguments) {
        Code call = call("." + method, arguments);
        Set<String> all = new LinkedHashSet<>(declarations);
        all.addAll(call.declarations);
        return new Code(text + call.text, sort, all, weight + call.weight, Math.max(depth + 1, call.depth));
    }

    /** Returns this expression with a Java cast to the type before it. */
    Code cast(String type) {
        return new Code("(" + type + ") " + text, sort, declarations, weight, depth);
    }

    /** Returns the text with every line but the first indented. */
    String indented(int levels) {
        return text.replace("\n", "\n" + INDENT.repeat(levels));
    }
}
