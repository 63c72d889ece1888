package dev.phrasebook.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Parses the text in which generated code carries a symbol's definition. The processor's {@code TreeText} writes that
 * text, and describes its tokens. This is {@code lambda(x, 1 / x)}:
 *
 * <pre>
 * bind( s:fns1,lambda v:x apply( s:arith1,divide i:1 v:x ) )
 * </pre>
 */
final class DefinitionText {
    /** A compound object whose children are being read. */
    private record Open(String opener, List<Expr<?>> children) {}

    private DefinitionText() {}

    /**
     * Parses one definition.
     *
     * @param own the dictionary that holds the definition. Its symbols get their declarations from it, even if it has
     *     no generated classes
     * @throws IllegalArgumentException if the text is malformed
     */
    static Expr<?> read(String text, ContentDictionary own) {
        Deque<Open> open = new ArrayDeque<>(List.of(new Open("", new ArrayList<>())));
        try {
            for (String token : text.split(" ", -1)) {
                if (token.endsWith("(")) {
                    open.push(new Open(token, new ArrayList<>()));
                } else {
                    Expr<?> finished = token.equals(")") ? compound(open.pop()) : leaf(token, own);
                    open.element().children().add(finished);
                }
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw malformed(own, e);
        }
        if (open.size() != 1 || open.element().children().size() != 1) {
            throw malformed(own, null);
        }
        return open.element().children().get(0);
    }

    private static Expr<?> compound(Open closed) {
        Expr<?>[] parts = closed.children().toArray(new Expr<?>[0]);
        return switch (closed.opener()) {
            case "apply(" -> Exprs.application(parts);
            case "bind(" -> Exprs.binding(parts);
            case "attribute(" -> Exprs.attribution(parts);
            case "error(" -> Exprs.error(parts);
            default -> throw new IllegalArgumentException(closed.opener());
        };
    }

    private static Expr<?> leaf(String token, ContentDictionary own) {
        List<String> fields = Stream.of(token.substring(2).split(",", -1))
                .map(field -> URLDecoder.decode(field, UTF_8))
                .toList();
        String first = fields.get(0);
        return switch (token.substring(0, 2)) {
            case "s:" ->
                own.adopt(Exprs.symbol(fields.size() > 2 ? fields.get(2) : Symbol.STANDARD_BASE, first, fields.get(1)));
            case "v:" -> Variables.any(first);
            case "i:" -> Literals.integer(new BigInteger(first));
            case "f:" -> new FloatValue(Long.parseUnsignedLong(first, 16));
            case "t:" -> Literals.string(first);
            case "b:" -> Literals.bytes(Base64.getDecoder().decode(first));
            default -> throw new IllegalArgumentException(token);
        };
    }

    private static IllegalArgumentException malformed(ContentDictionary own, @Nullable Exception cause) {
        return new IllegalArgumentException(
                "a definition in the dictionary " + own.name() + " is not text that DictionaryFiles gives", cause);
    }
}
