package dev.phrasebook.internal.xml;

import dev.phrasebook.internal.core.InputContext;
import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes almost-XML well-formed as it streams past: quotes, unclosed symbols, undeclared prefixes, open entities. */
public final class TagRepairs extends Reader {
    private static final Pattern ATTRIBUTE =
            Pattern.compile("([^\\s=<>\"']++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+'|(?:[^\\s>/]|/(?!>))++)");
    private static final Pattern NAME = Pattern.compile("</?(?:([\\w.-]+):)?([^\\s/>]+)");
    private static final Pattern OPEN_ENTITY = Pattern.compile("&([A-Za-z]++)(?![;\\w])");
    private static final List<String> REPAIRABLE =
            List.of("a quote", "Undeclared namespace prefix", "</OMS>", "semi-colon");

    private final Reader source;
    private final InputContext context;
    private final Set<String> prefixes = new HashSet<>(Set.of("xml"));
    private final StringBuilder pending = new StringBuilder();
    private final StringBuilder repaired = new StringBuilder();
    private final char[] chunk = new char[4096];
    private int at;
    private int given;
    private int line;
    private int column = 1;

    public TagRepairs(Reader source, int linesBefore, InputContext context) {
        this.source = source;
        this.line = linesBefore + 1;
        this.context = context;
    }

    /** Whether the XML parser's complaint is about something that is repaired here. */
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
        int end = endOfPiece();
        String piece = pending.substring(at, end);
        at = end;
        boolean tag = piece.startsWith("<") && !piece.startsWith("<!") && !piece.startsWith("<?");
        repaired.append(tag ? tag(piece) : piece.startsWith("<") ? piece : text(piece));
        for (int i = 0; i < piece.length(); i++) {
            line += piece.charAt(i) == '\n' ? 1 : 0;
            column = piece.charAt(i) == '\n' ? 1 : column + 1;
        }
    }

    private int endOfPiece() throws IOException {
        if (!startsWith("<", at)) {
            return find("<", at);
        }
        String closer =
                startsWith("<!--", at) ? "-->" : startsWith("<![CDATA[", at) ? "]]>" : startsWith("<?", at) ? "?>" : "";
        if (!closer.isEmpty()) {
            return Math.min(find(closer, at) + closer.length(), pending.length());
        }
        int end = at + 1;
        for (char quote = 0; has(end); end++) {
            char c = pending.charAt(end);
            if (quote == 0 && c == '>') {
                return end + 1;
            }
            if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
                quote = quote == 0 ? c : 0;
            }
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
        if (name.group(1) == null || prefixes.contains(name.group(1))) {
            return tag;
        }
        if (start) {
            warn("dropped the undeclared prefix " + name.group(1));
        }
        return tag.substring(0, name.start(1)) + tag.substring(name.start(2));
    }

    private String attribute(String whole, String name, String value) {
        if (name.startsWith("xmlns:")) {
            prefixes.add(name.substring("xmlns:".length()));
        }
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

    private boolean has(int index) throws IOException {
        while (index >= pending.length()) {
            context.limits().checkToken((long) index - at - 2L * chunk.length);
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
