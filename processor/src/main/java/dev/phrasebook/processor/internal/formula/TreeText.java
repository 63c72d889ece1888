package dev.phrasebook.processor.internal.formula;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Serializes a tree as the text in which generated code stores a definition. The model's {@code DefinitionText} reads
 * the same format. Users' compiled classes contain this text, so new tokens may be added, but existing ones must never
 * change.
 *
 * <pre>
 * bind( s:fns1,lambda v:x apply( s:arith1,divide i:1 v:x ) )
 * </pre>
 *
 * <p>Spaces separate the tokens. A leaf is a letter, a colon and URL-encoded fields: {@code s} for a symbol (its base
 * comes third unless it is the standard one), {@code v} a variable, {@code i} an integer, {@code f} the bits of a float
 * in hexadecimal, {@code t} a string and {@code b} bytes in base 64.
 */
public final class TreeText {
    /** A class file holds no string of more than 65,535 bytes. */
    private static final int LONGEST_PIECE = 60_000;

    private TreeText() {}

    public static String write(Tree tree) {
        if (tree instanceof Tree.Compound whole) {
            return whole.children().stream()
                    .map(TreeText::write)
                    .collect(joining(" ", opener(whole.kind()) + " ", " )"));
        } else if (tree instanceof Tree.Symbol symbol) {
            return symbol.base().equals(Tree.Symbol.STANDARD_BASE)
                    ? leaf('s', symbol.dictionary(), symbol.name())
                    : leaf('s', symbol.dictionary(), symbol.name(), symbol.base());
        } else if (tree instanceof Tree.Variable variable) {
            return leaf('v', variable.name());
        } else if (tree instanceof Tree.WholeNumber number) {
            return leaf('i', number.value().toString());
        } else if (tree instanceof Tree.FloatNumber number) {
            return leaf('f', Long.toHexString(number.bits()));
        }
        return tree instanceof Tree.Text text ? leaf('t', text.value()) : leaf('b', ((Tree.Bytes) tree).base64());
    }

    public static Tree read(String text) {
        Iterator<String> tokens = List.of(text.split(" ", -1)).iterator();
        return read(tokens.next(), tokens);
    }

    /**
     * Joins the definitions of a dictionary's symbols with semicolons, and splits the result into strings short enough
     * for a class file. A symbol with no definition has an empty text. If all are empty, so is the list.
     */
    public static List<String> pack(List<String> texts) {
        String table = texts.stream().allMatch(String::isEmpty) ? "" : String.join(";", texts);
        return IntStream.iterate(0, from -> from < table.length(), from -> from + LONGEST_PIECE)
                .mapToObj(from -> table.substring(from, Math.min(table.length(), from + LONGEST_PIECE)))
                .toList();
    }

    /** Reverses {@link #pack}, for a dictionary with the given number of symbols. */
    public static List<String> unpack(List<String> pieces, int symbols) {
        return pieces.isEmpty()
                ? Collections.nCopies(symbols, "")
                : List.of(String.join("", pieces).split(";", -1));
    }

    private static Tree read(String token, Iterator<String> rest) {
        if (token.endsWith("(")) {
            List<Tree> children = new ArrayList<>();
            for (String next = rest.next(); !next.equals(")"); next = rest.next()) {
                children.add(read(next, rest));
            }
            return new Tree.Compound(
                    Stream.of(Tree.Kind.values())
                            .filter(kind -> opener(kind).equals(token))
                            .findFirst()
                            .orElseThrow(),
                    children);
        }
        List<String> fields = Stream.of(token.substring(2).split(",", -1))
                .map(field -> URLDecoder.decode(field, UTF_8))
                .toList();
        String first = fields.get(0);
        return switch (token.charAt(0)) {
            case 's' ->
                new Tree.Symbol(fields.size() > 2 ? fields.get(2) : Tree.Symbol.STANDARD_BASE, first, fields.get(1));
            case 'v' -> new Tree.Variable(first);
            case 'i' -> new Tree.WholeNumber(new BigInteger(first));
            case 'f' -> new Tree.FloatNumber(Long.parseUnsignedLong(first, 16));
            case 't' -> new Tree.Text(first);
            default -> new Tree.Bytes(first);
        };
    }

    private static String opener(Tree.Kind kind) {
        return switch (kind) {
            case APPLICATION -> "apply(";
            case BINDING -> "bind(";
            case ATTRIBUTION -> "attribute(";
            case ERROR -> "error(";
        };
    }

    private static String leaf(char kind, String... fields) {
        return Stream.of(fields).map(field -> URLEncoder.encode(field, UTF_8)).collect(joining(",", kind + ":", ""));
    }
}
