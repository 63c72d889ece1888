package dev.phrasebook.internal.io;

import static dev.phrasebook.internal.io.PeekedBytes.ANY;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.internal.message.Fault;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Detects the character encoding of an input: from its byte-order mark, from the zero bytes of UTF-16 and UTF-32, or
 * else from its XML declaration or HTML {@code <meta>}.
 */
public final class CharsetDetection {
    private static final Pattern DECLARED = Pattern.compile("^\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']+)");

    private CharsetDetection() {}

    /** Returns a decoder for the input, or null if nothing in it indicates an encoding. */
    static @Nullable CharsetDecoder of(PeekedBytes bytes) throws IOException {
        Charset marked = byFirstBytes(bytes);
        return marked == null ? declared(bytes) : marked.newDecoder();
    }

    /** Whether the markup declares an encoding. A byte-order mark may still override it. */
    public static boolean isDeclared(PeekedBytes bytes) throws IOException {
        return declared(bytes) != null;
    }

    private static @Nullable Charset byFirstBytes(PeekedBytes bytes) throws IOException {
        if (bytes.startsWith(0xff, 0xfe, 0, 0) || bytes.startsWith(ANY, 0, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes.startsWith(0, 0)) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes.startsWith(0xff, 0xfe) || bytes.startsWith(ANY, 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (bytes.startsWith(0xfe, 0xff) || bytes.startsWith(0, ANY)) {
            return StandardCharsets.UTF_16BE;
        }
        return bytes.startsWith(0xef, 0xbb, 0xbf) ? UTF_8 : null;
    }

    private static @Nullable CharsetDecoder declared(PeekedBytes bytes) throws IOException {
        String start = new String(bytes.start(), ISO_8859_1);
        while ((Prolog.isUnfinished(start) || (start.isBlank() && start.length() < PeekedBytes.FIRST_PEEK))
                && bytes.peekMore()) {
            start = new String(bytes.start(), ISO_8859_1);
        }
        Matcher declaration = DECLARED.matcher(start);
        String label = declaration.lookingAt() ? declaration.group(1) : null;
        if (Prolog.isHtml(start)) {
            String inBrowsers = label == null ? PageCharsets.declaredByMeta(bytes) : PageCharsets.javaName(label);
            if (inBrowsers != null) {
                return WindowsDecoder.decoderFor(named(inBrowsers));
            }
        }
        return label == null ? null : named(label).newDecoder();
    }

    /**
     * Looks up a declared encoding. The declaration was readable at one byte a character, so a claim of UTF-16 or
     * UTF-32 must be wrong, and UTF-8 is used.
     */
    private static Charset named(String name) {
        try {
            Charset charset = Charset.forName(name.strip());
            return charset.name().startsWith("UTF-") ? UTF_8 : charset;
        } catch (IllegalArgumentException e) {
            throw new Fault("the declared encoding " + Fault.quote(name)
                            + " is unknown; save the file as UTF-8 and declare that")
                    .at(1, 1);
        }
    }
}
