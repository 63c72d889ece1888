package dev.phrasebook.internal.xml;

import dev.phrasebook.internal.core.InputContext;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A filter that repairs malformed XML before the parser sees it, for lenient reading. It quotes attribute values,
 * closes {@code <OMS>} tags, adds the missing semicolon to entity references, and has {@link PrefixRepairs} deal with
 * undeclared prefixes. Each repair gives a warning.
 */
public final class TagRepairs extends Reader {
    /** Matches an attribute. Group 1 is the name, and group 2 the value with its quotes, if it has any. */
    static final Pattern ATTRIBUTE =
            Pattern.compile("([^\\s=<>\"']++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+'|(?:[^\\s>/]|/(?!>))++)");
    /** Matches the start of a tag. Group 1 is the prefix, if any, and group 2 the local name. */
    static final Pattern NAME = Pattern.compile("</?(?:([\\w.-]+):)?([^\\s/>]+)");
    /** Matches an entity reference that lacks its semicolon. */
    private static final Pattern OPEN_ENTITY = Pattern.compile("&([A-Za-z]++)(?!\\w|[\\p{L}\\d_.:-]*+;)");
    /** Parts of Woodstox's messages for the errors that this class repairs. */
    private static final List<String> REPAIRABLE =
            List.of("a quote", "Undeclared namespace prefix", "</OMS>", "semi-colon");

    private final Reader source;
    private final InputContext context;
    private final PrefixRepairs prefixes = new PrefixRepairs(this::warn);
    private final StringBuilder pending = new StringBuilder();
    private final StringBuilder repaired = new StringBuilder();
    private final char[] chunk = new char[4096];
    /** The delimiter that ends the current comment, processing instruction or CDATA section, or "" outside those. */
    private String closer = "";

    /** The index in {@link #pending} of the first character that is not yet repaired. */
    private int at;
    /** The index in {@link #repaired} of the first character that is not yet read. */
    private int given;

    private int line;
    private int column = 1;

    public TagRepairs(Reader source, int linesBefore, InputContext context) {
        this.source = source;
        this.line = linesBefore + 1;
        this.context = context;
    }

    /** Whether an error message of the XML parser is about something that this class repairs. */
    static boolean mightRepair(String complaint) {
        return REPAIRABLE.stream().anyMatch(complaint::contains);
    }

    @Override
    public int read(char[] target, int from, int length) throws IOException {
        if (given == repaired.length()) {
            repaired.setLength(0);
            given = 0;
            if (!has(at)) {
                return -1;
            }
            repairNextPiece();
        }
        int count = Math.min(length, repaired.length() - given);
        repaired.getChars(given, given + count, target, from);
        given += count;
        return count;
    }

    private void repairNextPiece() throws IOException {
        if (at > chunk.length) {
            pending.delete(0, at);
            at = 0;
        }
        boolean verbatim = !closer.isEmpty() || startsWith("<!", at) || startsWith("<?", at);
        int end = endOfPiece();
        String piece = pending.substring(at, end);
        at = end;
        if (piece.startsWith("<!ATTLIST")) {
            prefixes.declareEverywhere(piece);
        }
        repaired.append(verbatim ? piece : piece.startsWith("<") ? prefixes.repair(tag(piece)) : text(piece));
        for (int i = 0; i < piece.length(); i++) {
            line += piece.charAt(i) == '\n' ? 1 : 0;
            column = piece.charAt(i) == '\n' ? 1 : column + 1;
        }
    }

    /** Returns the end of the next piece to repair: a tag, a run of text, or part of a comment or the like. */
    private int endOfPiece() throws IOException {
        if (closer.isEmpty() && !startsWith("<", at)) {
            return endOfText();
        }
        int from = at;
        if (closer.isEmpty()) {
            closer = startsWith("<!--", at)
                    ? "-->"
                    : startsWith("<![CDATA[", at) ? "]]>" : startsWith("<?", at) ? "?>" : "";
            from += closer.isEmpty() ? 0 : 2;
        }
        if (!closer.isEmpty()) {
            return endOfVerbatim(from);
        }
        int end = at + 1;
        for (char quote = 0; has(end); end++) {
            char c = pending.charAt(end);
            // End the piece at the [ of a doctype, so that each declaration inside is a piece of its own.
            if (quote == 0 && (c == '>' || (c == '[' && startsWith("<!", at)))) {
                return end + 1;
            }
            if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
                quote = quote == 0 ? c : 0;
            }
        }
        return end;
    }

    /** Returns the end of a run of text. Long text is split, but never inside an entity reference. */
    private int endOfText() throws IOException {
        int end = at;
        while (has(end) && pending.charAt(end) != '<' && end - at < chunk.length) {
            end++;
        }
        int entity = end - at < chunk.length ? 0 : pending.substring(at, end).lastIndexOf('&');
        return entity > 0 ? at + entity : end;
    }

    private int endOfVerbatim(int from) throws IOException {
        int end = from;
        while (has(end) && end - at < chunk.length && !startsWith(closer, end)) {
            end++;
        }
        if (startsWith(closer, end)) {
            end += closer.length();
            closer = "";
        }
        return end;
    }

    private String tag(String original) throws IOException {
        String tag = ATTRIBUTE
                .matcher(original)
                .replaceAll(attribute ->
                        Matcher.quoteReplacement(attribute(attribute.group(), attribute.group(1), attribute.group(2))));
        Matcher name = NAME.matcher(tag);
        if (!name.lookingAt()) {
            return tag;
        }
        boolean start = !tag.startsWith("</");
        if (start
                && name.group(2).equals("OMS")
                && !tag.endsWith("/>")
                && tag.endsWith(">")
                && !endTagFollows(tag.substring(1, name.end()))) {
            warn("closed this <OMS>");
            tag = tag.substring(0, tag.length() - 1) + "/>";
        }
        return tag;
    }

    private String attribute(String whole, String name, String value) {

        if (value.startsWith("\"") || value.startsWith("'")) {
            return whole;
        }
        warn("put quotes around the value of " + name);
        return whole.substring(0, whole.length() - value.length()) + '"' + value + '"';
    }

    private String text(String text) {
        return OPEN_ENTITY.matcher(text).replaceAll(entity -> {
            warn("ended the entity " + entity.group() + " with a semicolon");
            return entity.group() + ";";
        });
    }

    private boolean endTagFollows(String name) throws IOException {
        return startsWith("</" + name, find("<", at));
    }

    private int find(String text, int from) throws IOException {
        int index = from;
        while (has(index) && !startsWith(text, index)) {
            index++;
        }
        return index;
    }

    private boolean startsWith(String text, int index) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            if (!has(index + i) || pending.charAt(index + i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Reads until {@link #pending} has a character at the index. Returns false if the input ends first. */
    private boolean has(int index) throws IOException {
        while (index >= pending.length()) {

            int count = source.read(chunk);
            if (count < 0) {
                return false;
            }
            pending.append(chunk, 0, count);
        }
        return true;
    }

    private void warn(String message) {
        context.warn(line, column, message);
    }

    @Override
    public void close() {}
}
