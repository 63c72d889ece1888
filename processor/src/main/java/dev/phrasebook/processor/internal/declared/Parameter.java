package dev.phrasebook.processor.internal.declared;

/** One argument of a symbol, or any number of them. */
public record Parameter(String name, SortName sort, boolean repeated) {
    String text() {
        return sort.text() + (repeated ? "... " : " ") + name;
    }

    static Parameter parse(String text) {
        String sort = text.substring(0, text.indexOf(' '));
        return new Parameter(
                text.substring(sort.length() + 1), SortName.of(sort.replace("...", "")), sort.endsWith("..."));
    }
}
