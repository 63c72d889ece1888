package example.gap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.MalformedInputException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class ConnectionTest {
    private static final String OFFER = "<?scscp scscp_versions=\"1.3\" ?>\n";
    private static final String GREETING = OFFER + "<?scscp version=\"1.3\" ?>\n";

    /** Makes one call to a server that sends this text, with one byte for each character, and then waits for the client to hang up. */
    private static String answerFrom(String sent) throws IOException {
        try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Connection connection = new Connection()) {
            new Thread(new FutureTask<>(() -> {
                        try (Socket socket = listener.accept()) {
                            socket.getOutputStream().write(sent.getBytes(ISO_8859_1));
                            socket.shutdownOutput();
                            return socket.getInputStream().transferTo(OutputStream.nullOutputStream());
                        }
                    }))
                    .start();
            connection.open((InetSocketAddress) listener.getLocalSocketAddress());
            return connection.exchange("<OMOBJ/>");
        }
    }

    @Test
    void theAnswerIsOnlyTheTextBetweenStartAndEnd() throws IOException {
        assertThat(answerFrom(GREETING + "noise<?scscp end ?><?scscp start ?>a<?scscp info ?>b<?scscp end ?>c"))
                .isEqualTo("ab");
    }

    @Test
    void aQuitGivesTheServersReason() {
        assertThatThrownBy(() -> answerFrom(GREETING + "<?scscp quit reason=\"busy\" ?>"))
                .isInstanceOf(EOFException.class)
                .hasMessage("the server has ended the session: quit reason=\"busy\"");
    }

    @Test
    void aServerThatOffersOurVersionMustAlsoConfirmIt() {
        assertThatThrownBy(() -> answerFrom(OFFER + "<?scscp version=\"1.0\" ?>\n"))
                .isInstanceOf(ProtocolException.class)
                .hasMessageEndingWith("it says: version=\"1.0\"");
    }

    @Test
    void bytesThatAreNotUtf8AreRefused() {
        assertThatThrownBy(() -> answerFrom(GREETING + "<?scscp start ?>é<?scscp end ?>"))
                .isInstanceOf(MalformedInputException.class);
    }
}
