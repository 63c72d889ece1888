package dev.phrasebook.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The {@linkplain Sort sorts} of a symbol's arguments and result, which the compiler enforces through the generated
 * factories. {@link ContentDictionary.Builder#declare} takes a signature as text, and {@link #toString} returns that
 * text:
 *
 * <pre>{@code
 * (arithmetic base, arithmetic exponent) -> arithmetic     an operator
 * (truth... operands) -> truth                             an operator with any number of arguments
 * [truth body] -> truth                                    a binder
 * (unknown culprit) -> error                               an error
 * set                                                      a constant
 * key                                                      an attribution key
 * }</pre>
 */
public final class Signature {
    /** How a symbol is used. */
    public enum Shape {
        /** As the head of an {@link Application}. */
        OPERATOR,
        /** As the binder of a {@link Binding}. */
        BINDER,
        /** As the symbol of an {@link ErrorObject}. */
        ERROR,
        /** By itself, as {@code pi} is. */
        CONSTANT,
        /** As a key in an {@link Attribution}. */
        KEY
    }

    /** A {@link Sort} as a value that exists at run time. */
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

    /** Parses the notation shown in the class comment. */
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

    /** Returns the sort of a constant, or of the result of an operator or binder. For other shapes it is unknown. */
    public SortName result() {
        return result;
    }

    /** Returns the least number of arguments. A repeated parameter may have none, and a binder's body counts as one. */
    public int leastArguments() {
        return repeated < 0 ? parameters.size() : parameters.size() - 1;
    }

    /** Returns whether the symbol can take this number of arguments. */
    public boolean accepts(int arguments) {
        return repeated < 0 ? arguments == parameters.size() : arguments >= parameters.size() - 1;
    }

    /** Returns the index of the parameter marked {@code ...}, which takes any number of arguments, or -1 if none is. */
    public int repeatedParameter() {
        return repeated;
    }

    /**
     * Returns the sort that one argument of a call should have.
     *
     * @param index the position of the argument, from 0
     * @param arguments how many arguments the call has, which must be a number that the signature {@link #accepts}
     */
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
