package dev.phrasebook.processor.internal.declared;

/** A parameter in a symbol's signature. A repeated one takes any number of arguments. */
public record Parameter(String name, SortName sort, boolean repeated) {
    String text() {
        return sort.text() + (repeated ? "... " : " ") + name;
    }

    /** Parses the form that {@link #text} returns, such as {@code truth... operands}. */
    static Parameter parse(String text) {
        String sort = text.substring(0, text.indexOf(' '));
        return new Parameter(
                text.substring(sort.length() + 1), SortName.of(sort.replace("...", "")), sort.endsWith("..."));
    }
}
