package dev.phrasebook.internal.message;

import dev.phrasebook.Dialect;
import dev.phrasebook.Limit;
import java.util.Locale;

/** How a message names the option that would help: as a method of the builder, a flag of the command, or an annotation where there is one. */
public enum Remedies {
    METHODS,
    FLAGS,
    ANNOTATIONS,
    /** The methods of an evaluator's builder. */
    EVALUATOR;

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

    public String variables() {
        return this == FLAGS ? "give each with --set NAME=VALUE" : "name each in the call";
    }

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
