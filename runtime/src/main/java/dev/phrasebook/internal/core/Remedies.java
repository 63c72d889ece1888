package dev.phrasebook.internal.core;

import dev.phrasebook.Limit;

/** How a message names the option that would help: as a method of the builder, or as a flag of the command. */
public enum Remedies {
    METHODS,
    FLAGS;

    public String lenient() {
        return choose("lenient(true)", "--lenient");
    }

    public String popcorn() {
        return choose("from(Dialect.POPCORN)", "--from popcorn");
    }

    public String dictionary() {
        return choose("dictionary(...)", "--dictionary");
    }

    public String raise(Limit limit) {
        return choose("limit(Limit." + limit.name() + ", ...)", limit.flag());
    }

    private String choose(String method, String flag) {
        return this == METHODS ? "Phrasebook.builder()." + method : flag;
    }
}
