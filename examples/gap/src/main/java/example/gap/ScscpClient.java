package example.gap;

import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.cd.scscp1.ProcedureCompleted;
import dev.phrasebook.cd.scscp1.ProcedureTerminated;
import dev.phrasebook.cd.scscp1.Scscp1;
import dev.phrasebook.cd.scscp2.Scscp2;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Reference;
import dev.phrasebook.model.Symbol;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Calls the procedures of a server of SCSCP, the protocol by which computer algebra systems exchange OpenMath. One thread may use it at a time.
 *
 * <p>GAP closes the connection after every error. So after any failure the next call connects again.
 */
public final class ScscpClient implements AutoCloseable {
    /** This phrasebook's limits on size apply to calls and answers. */
    private static final Phrasebook PHRASEBOOK = Phrasebook.standard();

    private final InetSocketAddress server;
    private final Duration deadline;
    private Connection connection = new Connection();
    private long calls;
    private boolean isClosed;

    /**
     * A call that takes longer than the deadline throws {@link SocketTimeoutException}. The server is not told, and goes on computing.
     * An interrupt does not end a call.
     */
    public ScscpClient(InetSocketAddress server, Duration deadline) {
        this.server = server;
        this.deadline = deadline;
    }

    /** Builds a call of the procedure that the server has installed under this name. Nothing is sent. */
    public static Expr<?> procedure(String name, Expr<?>... arguments) {
        return Exprs.apply(Exprs.symbol("scscp_transient_1", name), arguments);
    }

    /**
     * Sends a call to the server, and returns its result.
     *
     * @throws ScscpException if the server answers with an error
     */
    public Expr<?> compute(Expr<?> call) throws IOException {
        return send(call, Scscp1.OPTION_RETURN_OBJECT);
    }

    /**
     * Leaves the result on the server until it is {@linkplain #forget forgotten}. Later calls may take the reference as an argument.
     * If this call misses its deadline, the server keeps the result with no way to forget it.
     */
    public Reference keep(Expr<?> call) throws IOException {
        Expr<?> answer = send(Scscp2.storePersistent(call), Scscp1.OPTION_RETURN_COOKIE);
        if (answer instanceof Reference reference) {
            return reference;
        }
        throw new ProtocolException("expected a reference, but the server sent " + answer);
    }

    public Expr<?> retrieve(Reference kept) throws IOException {
        return compute(Scscp2.retrieve(kept));
    }

    public void forget(Reference kept) throws IOException {
        compute(Scscp2.unbind(kept));
    }

    @Override
    public void close() {
        isClosed = true;
        connection.close();
    }

    private Expr<?> send(Expr<?> call, Symbol<?> option) throws IOException {
        if (isClosed) {
            throw new IllegalStateException("the client is closed");
        }
        Attribution.Pair id = new Attribution.Pair(Scscp1.CALL_ID, Literals.string("call" + ++calls));
        // Both pairs must be in one attribution. Two calls of with() would nest them, and GAP would reject the call.
        Expr<?> message = Exprs.attribute(
                Scscp1.procedureCall(call), List.of(id, new Attribution.Pair(option, Literals.string(""))));
        String xml = PHRASEBOOK.write(message, Format.OPENMATH);
        try {
            return resultOf(exchangeWithDeadline(xml), id);
        } catch (IOException failure) {
            dropConnection();
            throw failure;
        }
    }

    /**
     * Closes the socket at the deadline, which ends any wait to connect, write or read. SCSCP has its own time limit,
     * but GAP ignores it.
     */
    private String exchangeWithDeadline(String call) throws IOException {
        Connection used = connection;
        CompletableFuture<Boolean> isLate = new CompletableFuture<Boolean>()
                .completeOnTimeout(true, TimeUnit.NANOSECONDS.convert(deadline), TimeUnit.NANOSECONDS);
        var unused = isLate.thenAccept(late -> {
            if (late) {
                used.close();
            }
        });
        try {
            used.open(server);
            String answer = used.exchange(call);
            if (!isLate.complete(false)) {
                // The deadline passed just as the answer came, so the socket has been closed.
                dropConnection();
            }
            return answer;
        } catch (IOException failure) {
            throw isLate.complete(false)
                    ? failure
                    : new SocketTimeoutException("the server did not answer within " + deadline.toMillis() + " ms");
        }
    }

    private void dropConnection() {
        connection.close();
        connection = new Connection();
    }

    private static Expr<?> resultOf(String xml, Attribution.Pair id) throws IOException {
        Expr<?> answer;
        try {
            answer = PHRASEBOOK.read(xml);
        } catch (PhrasebookException e) {
            throw new IOException("the server's answer cannot be read: " + e.getMessage(), e);
        }
        Expr<?> outcome = Attribution.strip(answer);
        // A server that could not read the call does not know its id.
        if (outcome instanceof ProcedureTerminated terminated) {
            throw new ScscpException(terminated.error());
        }
        if (answer instanceof Attribution<?> labelled
                && labelled.pairs().contains(id)
                && outcome instanceof ProcedureCompleted completed
                && completed.results().size() == 1) {
            return completed.results().get(0);
        }
        throw new ProtocolException("expected the result of " + id.value() + ", but the server sent " + answer);
    }
}
