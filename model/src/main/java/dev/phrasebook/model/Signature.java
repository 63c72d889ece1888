package dev.phrasebook.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The sorts that a symbol takes and gives, as the compiler enforces them.
 *
 * <pre>
 * (arithmetic base, arithmetic exponent) -&gt; arithmetic     an operator
 * (truth... operands) -&gt; truth                              any number of arguments
 * [truth body] -&gt; truth                                     a binder
 * (unknown culprit) -&gt; error                                an error
 * set                                                       a constant
 * key                                                       an attribution key
 * </pre>
 */
public final class Signature {
    /** The kind of object that a symbol makes. */
    public enum Shape {
        OPERATOR,
        BINDER,
        ERROR,
        CONSTANT,
        KEY
    }

    /** The name of a {@link Sort}. */
    public enum SortName {
        TRUTH,
        ARITHMETIC,
        SET,
        FUNCTION,
        UNKNOWN
    }

    private final String text;
    private final Shape shape;
    private final List<SortName> parameters;
    private final int repeated;
    private final SortName result;

    private Signature(String text, Shape shape, List<SortName> parameters, int repeated, SortName result) {
        this.text = text;
        this.shape = shape;
        this.parameters = parameters;
        this.repeated = repeated;
        this.result = result;
    }

    /** Reads the form that {@link #toString()} gives. */
    static Signature parse(String text) {
        int arrow = text.lastIndexOf(" -> ");
        if (arrow < 0) {
            return text.equals("key")
                    ? new Signature(text, Shape.KEY, List.of(), -1, SortName.UNKNOWN)
                    : new Signature(text, Shape.CONSTANT, List.of(), -1, sortNamed(text));
        }
        List<SortName> parameters = new ArrayList<>();
        int repeated = -1;
        for (String parameter : text.substring(1, arrow - 1).split(",", -1)) {
            if (parameter.contains("...")) {
                repeated = parameters.size();
            }
            if (!parameter.isEmpty()) {
                parameters.add(sortNamed(parameter.strip().split(" ", -1)[0].replace("...", "")));
            }
        }
        String result = text.substring(arrow + " -> ".length());
        if (result.equals("error")) {
            return new Signature(text, Shape.ERROR, parameters, repeated, SortName.UNKNOWN);
        }
        return new Signature(
                text, text.startsWith("[") ? Shape.BINDER : Shape.OPERATOR, parameters, repeated, sortNamed(result));
    }

    private static SortName sortNamed(String name) {
        return SortName.valueOf(name.toUpperCase(Locale.ROOT));
    }

    public Shape shape() {
        return shape;
    }

    /** The sort of a constant, or of what an operator or binder makes. */
    public SortName result() {
        return result;
    }

    /** The fewest arguments that it takes. A binder's one argument is its body. */
    public int leastArguments() {
        return repeated < 0 ? parameters.size() : parameters.size() - 1;
    }

    public boolean accepts(int arguments) {
        return repeated < 0 ? arguments == parameters.size() : arguments >= parameters.size() - 1;
    }

    /** The index of the parameter that may be repeated, or -1. */
    public int repeatedParameter() {
        return repeated;
    }

    /** The sort of the argument at an index, when there are so many, a number that it {@link #accepts}. */
    public SortName argument(int index, int arguments) {
        if (repeated < 0 || index < repeated) {
            return parameters.get(index);
        }
        return parameters.get(Math.max(repeated, index - (arguments - parameters.size())));
    }

    @Override
    public String toString() {
        return text;
    }
}
