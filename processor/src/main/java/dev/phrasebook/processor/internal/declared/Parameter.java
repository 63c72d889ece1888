package dev.phrasebook.processor.internal.declared;

/** One argument of a symbol, or any number of them. */
public record Parameter(String name, SortName sort, boolean repeated) {
    String text() {
        return sort.text() + (repeated ? "... " : " ") + name;
    }
}
