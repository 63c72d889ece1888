package dev.phrasebook.internal.message;

import dev.phrasebook.Dialect;
import dev.phrasebook.Limit;
import java.util.Locale;

/**
 * Names the option that would fix a problem, in the terms of the interface that the user is working with. The same
 * advice is {@code --lenient} on the command line and {@code Phrasebook.builder().lenient(true)} in Java.
 */
public enum Remedies {
    /** Names methods of {@code Phrasebook.builder()}. */
    METHODS,
    /** Names flags of the command. */
    FLAGS,
    /** Names an annotation where one applies, and otherwise a method. This is for errors at compile time. */
    ANNOTATIONS,
    /** Names methods of {@code Evaluator.builder()}. */
    EVALUATOR;

    /** The message for input that looks like LaTeX. */
    public static final String LATEX =
            "this looks like LaTeX, which says how a formula looks and cannot be read; make Content MathML of it first, as LaTeXML does";

    public String lenient() {
        return choose("lenient(true)", "--lenient");
    }

    public String distrib() {
        return choose("distrib(true)", "--distrib");
    }

    public String from(Dialect dialect) {
        return choose(
                "from(Dialect." + dialect.name() + ")",
                "--from " + dialect.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    public String dictionary() {
        return this == ANNOTATIONS
                ? "@Dictionaries, or name its package in dictionaryPackages"
                : choose("dictionary(...)", "--dictionary");
    }

    public String expand(String symbol) {
        return choose("expand(\"" + symbol + "\") or Rewrites.expand", "--expand " + symbol);
    }

    /** Says how to give values to variables that have none. */
    public String variables() {
        return this == FLAGS ? "give each with --set NAME=VALUE" : "name each in the call";
    }

    /** Says how to define functions that are called but unknown. */
    public String functions() {
        return "define each with " + choose("function(...)", "--set 'NAME=lambda(x, ...)'");
    }

    public String time() {
        return choose("time(...)", "--time");
    }

    public String raise(Limit limit) {
        return choose("limit(Limit." + limit.name() + ", ...)", limit.flag());
    }

    private String choose(String method, String flag) {
        return this == FLAGS ? flag : (this == EVALUATOR ? "Evaluator" : "Phrasebook") + ".builder()." + method;
    }
}
