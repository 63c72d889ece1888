package dev.phrasebook.processor.internal.declared;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The sorts of a symbol's arguments and result.
 *
 * @param parameters the arguments of an operator or error, or the body of a binder
 */
public record Signature(Shape shape, List<Parameter> parameters, SortName result) {
    /** Parses the form that {@link #text} returns. */
    public static Signature parse(String text) {
        String[] sides = text.split(" -> ", -1);
        if (sides.length == 1) {
            return text.equals("key")
                    ? new Signature(Shape.KEY, List.of(), SortName.UNKNOWN)
                    : new Signature(Shape.CONSTANT, List.of(), SortName.of(text));
        }
        List<Parameter> parameters = Stream.of(
                        sides[0].substring(1, sides[0].length() - 1).split(", ", -1))
                .filter(parameter -> !parameter.isEmpty())
                .map(Parameter::parse)
                .toList();
        return sides[1].equals("error")
                ? new Signature(Shape.ERROR, parameters, SortName.UNKNOWN)
                : new Signature(
                        text.startsWith("[") ? Shape.BINDER : Shape.OPERATOR, parameters, SortName.of(sides[1]));
    }

    /** Returns the signature in the notation of the model's {@code Signature}: {@code (set figure) -> arithmetic}. */
    public String text() {
        String inside = parameters.stream().map(Parameter::text).collect(joining(", "));
        return switch (shape) {
            case OPERATOR -> "(" + inside + ") -> " + result.text();
            case BINDER -> "[" + inside + "] -> " + result.text();
            case ERROR -> "(" + inside + ") -> error";
            case CONSTANT -> result.text();
            case KEY -> "key";
        };
    }

    public boolean takesAnyNumber() {
        return parameters.stream().anyMatch(Parameter::repeated);
    }

    /** Whether this is {@code (unknown... operands) -> unknown}, which an operator gets if it has no signature. */
    public boolean isUnconstrained() {
        return shape == Shape.OPERATOR
                && result == SortName.UNKNOWN
                && parameters.size() == 1
                && takesAnyNumber()
                && parameters.get(0).sort() == SortName.UNKNOWN;
    }

    /** Returns the expected sort of each argument in a call with this many, or nothing if the count is not allowed. */
    public Optional<List<SortName>> sortsOf(int arguments) {
        int repeats = arguments - parameters.size() + 1;
        if (takesAnyNumber() ? repeats < 0 : repeats != 1) {
            return Optional.empty();
        }
        return Optional.of(parameters.stream()
                .flatMap(one -> Collections.nCopies(one.repeated() ? repeats : 1, one.sort()).stream())
                .toList());
    }

    /** Describes the number of arguments for a message: {@code at least 1 argument}. */
    public String arity() {
        int least = parameters.size() - (takesAnyNumber() ? 1 : 0);
        return (takesAnyNumber() ? "at least " : "") + least + (least == 1 ? " argument" : " arguments");
    }
}
