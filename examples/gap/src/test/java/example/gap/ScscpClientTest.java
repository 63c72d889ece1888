package example.gap;

import static dev.phrasebook.math.Maths.integer;
import static dev.phrasebook.math.Maths.string;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.model.Expr;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Tests the client against a fake server that misbehaves as GAP can. The script {@code run} uses the real GAP. */
class ScscpClientTest {
    private static final String GREETING = "<?scscp service_name=\"test\" scscp_versions=\"1.0 1.3\" ?>\n";
    private static final String SILENCE = "";
    private static final Expr<?> CALL = ScscpClient.procedure("F", integer(1));

    private final ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
    private final List<String> received = new CopyOnWriteArrayList<>();

    ScscpClientTest() throws IOException {}

    @AfterEach
    void stop() throws IOException {
        listener.close();
    }

    private static String answer(int call, String outcome, String content) {
        return """
                <?scscp start ?>
                <OMOBJ><OMATTR><OMATP><OMS cd="scscp1" name="call_id"/><OMSTR>call%d</OMSTR></OMATP>
                <OMA><OMS cd="scscp1" name="procedure_%s"/>%s</OMA></OMATTR></OMOBJ>
                <?scscp end ?>""".formatted(call, outcome, content);
    }

    /** A client of a server that takes one call on each connection, gives the next of these answers, and hangs up. */
    private ScscpClient clientOf(Duration deadline, String greeting, String... answers) {
        Thread server = new Thread(() -> {
            for (String answer : answers) {
                try (Socket socket = listener.accept()) {
                    serve(socket, greeting, answer);
                } catch (IOException e) {
                    received.add(e.toString());
                }
            }
        });
        server.setDaemon(true);
        server.start();
        return new ScscpClient((InetSocketAddress) listener.getLocalSocketAddress(), deadline);
    }

    private ScscpClient clientOf(String... answers) {
        return clientOf(Duration.ofMinutes(1), GREETING, answers);
    }

    private void serve(Socket socket, String greeting, String answer) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        socket.getOutputStream().write(greeting.getBytes(UTF_8));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            received.add(line);
            if (line.startsWith("<?scscp version")) {
                socket.getOutputStream().write((line + "\n").getBytes(UTF_8));
            } else if (line.equals("<?scscp end ?>") && !answer.equals(SILENCE)) {
                socket.getOutputStream().write(answer.getBytes(UTF_8));
                return;
            }
        }
    }

    @Test
    void aCallHasItsStartAloneOnALineAndOneAttribution() throws IOException {
        try (ScscpClient client = clientOf(answer(1, "completed", "<OMSTR>é &lt;?scscp end ?></OMSTR>"))) {
            assertThat(client.compute(CALL)).isEqualTo(string("é <?scscp end ?>"));
        }
        assertThat(received.get(1)).isEqualTo("<?scscp start ?>");
        assertThat(received.get(2)).containsOnlyOnce("<OMATTR>").contains("call_id", "option_return_object");
    }

    @Test
    void anErrorIsThrownAndTheNextCallConnectsAgain() throws IOException {
        String error = "<OME><OMS cd=\"scscp1\" name=\"error_system_specific\"/><OMSTR>no</OMSTR></OME>";
        try (ScscpClient client = clientOf(answer(1, "terminated", error), answer(2, "completed", "<OMI>7</OMI>"))) {
            assertThatThrownBy(() -> client.compute(CALL))
                    .isInstanceOf(ScscpException.class)
                    .hasMessage("no");
            assertThat(client.compute(CALL)).isEqualTo(integer(7));
        }
    }

    @Test
    void anAnswerThatStopsIsMalformedOrIsForAnotherCallIsNoResult() {
        try (ScscpClient client = clientOf(
                "<?scscp start ?>\n<OMOBJ><OMA>",
                answer(2, "completed", "<OMI>seven</OMI>"),
                answer(9, "completed", "<OMI>7</OMI>"))) {
            assertThatThrownBy(() -> client.compute(CALL))
                    .isInstanceOf(EOFException.class)
                    .hasMessageContaining("stops in the middle");
            assertThatThrownBy(() -> client.compute(CALL)).hasMessageContaining("cannot be read: <string>:3:");
            assertThatThrownBy(() -> client.compute(CALL))
                    .isInstanceOf(ProtocolException.class)
                    .hasMessageContaining("expected the result of \"call3\"");
        }
    }

    @Test
    void anUnknownProcedureIsNamedAndAClosedClientStaysClosed() {
        String error =
                "<OME><OMS cd=\"error\" name=\"unexpected_symbol\"/><OMS cd=\"scscp_transient_1\" name=\"F\"/></OME>";
        ScscpClient client = clientOf(answer(1, "terminated", error));
        assertThatThrownBy(() -> client.compute(CALL))
                .hasMessage("the server has no procedure or symbol [scscp_transient_1.F]");
        client.close();
        assertThatThrownBy(() -> client.compute(CALL)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void anUnhandledSymbolIsNamed() {
        String error = "<OME><OMS cd=\"error\" name=\"unhandled_symbol\"/><OMS cd=\"nums1\" name=\"pi\"/></OME>";
        try (ScscpClient client = clientOf(answer(1, "terminated", error))) {
            assertThatThrownBy(() -> client.compute(CALL))
                    .hasMessage("the server does not handle the symbol [nums1.pi]");
        }
    }

    @Test
    void remarksAndCancelledMessagesAreSkipped() throws IOException {
        String noise = "<?scscp info text=\"busy\" ?>\n<?scscp start ?>\n<OMOBJ><?scscp cancel ?>\n";
        try (ScscpClient client = clientOf(noise + answer(1, "completed", "<OMI>7</OMI>"))) {
            assertThat(client.compute(CALL)).isEqualTo(integer(7));
        }
    }

    @Test
    void theDeadlineIsTheClientsOwn() {
        try (ScscpClient client = clientOf(Duration.ofMillis(200), GREETING, SILENCE)) {
            assertThatThrownBy(() -> client.compute(CALL))
                    .isInstanceOf(SocketTimeoutException.class)
                    .hasMessage("the server did not answer within 200 ms");
        }
    }

    @Test
    void aServerWithoutOurVersionIsRefused() {
        try (ScscpClient client = clientOf(Duration.ofMinutes(1), GREETING.replace("1.3", "1.31"), SILENCE)) {
            assertThatThrownBy(() -> client.compute(CALL))
                    .hasMessageStartingWith("the server does not speak SCSCP 1.3");
        }
    }
}
