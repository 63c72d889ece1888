package example.gap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.Socket;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One connection of SCSCP 1.3. Each message is the XML of one OpenMath object, between {@code <?scscp start ?>} and {@code <?scscp end ?>}. */
final class Connection implements Closeable {
    /** The limit in characters, which keeps a server from filling the client's memory. */
    private static final int LONGEST_MESSAGE = 50_000_000;

    private static final String OPENING = "<?scscp";
    private static final Pattern OFFERS_OUR_VERSION = Pattern.compile("scscp_versions=\"([^\"]* )?1\\.3[ \"]");
    private static final Pattern CONFIRMS_OUR_VERSION = Pattern.compile("^version=\"1\\.3\"");
    private static final Pattern WORD = Pattern.compile("\\w*");

    /** The content of an {@code <?scscp ... ?>} instruction, and the text that came before it. */
    private record Instruction(String before, String content) {}

    private final Socket socket = new Socket();
    private @Nullable Reader input;

    /** Connects and agrees on the version, unless that has been done. */
    void open(InetSocketAddress server) throws IOException {
        if (input != null) {
            return;
        }
        socket.connect(server);
        socket.setTcpNoDelay(true);
        // newDecoder() refuses bytes that are not UTF-8, where the charset alone would replace them.
        input = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8.newDecoder()));
        expect(OFFERS_OUR_VERSION);
        write("<?scscp version=\"1.3\" ?>\n");
        expect(CONFIRMS_OUR_VERSION);
    }

    /** Sends the XML of an object, and returns the XML of the answer. */
    String exchange(String call) throws IOException {
        // GAP recognizes the start instruction only on a line of its own.
        write("<?scscp start ?>\n" + call + "\n<?scscp end ?>\n");
        @Nullable StringBuilder answer = null;
        while (true) {
            Instruction next = read();
            if (answer != null) {
                checkLength(answer.append(next.before));
            }
            Matcher word = WORD.matcher(next.content);
            switch (word.lookingAt() ? word.group() : "") {
                case "start" -> answer = new StringBuilder();
                case "cancel" -> answer = null;
                case "quit" -> throw new EOFException("the server has ended the session: " + next.content);
                case "end" -> {
                    if (answer != null) {
                        return answer.toString();
                    }
                }
                default -> {
                    // Other instructions, such as info, are only for people to read.
                }
            }
        }
    }

    /** Closing from another thread makes a waiting call fail at once. It sends no quit, which GAP ignores, and no cancel, which kills GAP. */
    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            // The connection is being given up, so a failure to close it changes nothing.
        }
    }

    private void expect(Pattern wanted) throws IOException {
        String content = read().content;
        if (!wanted.matcher(content).find()) {
            throw new ProtocolException("the server does not speak SCSCP 1.3; it says: " + content);
        }
    }

    private void write(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
    }

    private Instruction read() throws IOException {
        String before = readUpTo(OPENING);
        return new Instruction(before, readUpTo("?>").strip());
    }

    /** Reads past the next occurrence of the mark, and returns the text before it. */
    private String readUpTo(String mark) throws IOException {
        StringBuilder text = new StringBuilder();
        while (text.length() < mark.length() || text.indexOf(mark, text.length() - mark.length()) < 0) {
            int next = input == null ? -1 : input.read();
            if (next < 0) {
                throw new EOFException(
                        text.toString().isBlank()
                                ? "the server closed the connection"
                                : "the answer stops in the middle; GAP does that if it cannot write the result as OpenMath");
            }
            checkLength(text.append((char) next));
        }
        return text.substring(0, text.length() - mark.length());
    }

    private static void checkLength(StringBuilder text) throws ProtocolException {
        if (text.length() > LONGEST_MESSAGE) {
            throw new ProtocolException("the answer is longer than " + LONGEST_MESSAGE + " characters");
        }
    }
}
