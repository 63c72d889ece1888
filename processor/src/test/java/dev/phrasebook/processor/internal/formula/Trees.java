package dev.phrasebook.processor.internal.formula;

import static java.util.stream.Collectors.joining;

import java.util.regex.Pattern;

/** Builds trees for tests from a compact notation. */
public final class Trees {
    private static final Pattern TOKEN = Pattern.compile("\\w+\\(|[^\\s()\\[\\]]+|\\S");

    private Trees() {}

    /**
     * Parses a formula such as {@code (arith1.plus x 1)} or {@code [fns1.lambda x x]}. Round brackets are an
     * application, square ones a binding, and {@code =} is {@code relation1.eq}. Symbols have the standard base. Any
     * token of {@link TreeText} may be used too.
     */
    public static Tree parse(String formula) {
        return TreeText.read(TOKEN.matcher(formula)
                .results()
                .map(token -> longForm(token.group()))
                .collect(joining(" ")));
    }

    private static String longForm(String token) {
        return switch (token) {
            case "(" -> "apply(";
            case "[" -> "bind(";
            case "]" -> ")";
            case "=" -> "s:relation1,eq";
            default ->
                token.replaceFirst("^-?\\d+$", "i:$0")
                        .replaceFirst("^(\\w+)\\.(\\w+)$", "s:$1,$2")
                        .replaceFirst("^\\w+$", "v:$0");
        };
    }
}
