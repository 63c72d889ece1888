package dev.phrasebook.internal.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.phrasebook.Dialect;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.Position;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.model.Expr;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Inputs and shorthands for the unit tests of readers. The input is always named "in". */
public final class ReaderFixtures {
    private static final Phrasebook POPCORN =
            Phrasebook.builder().from(Dialect.POPCORN).build();
    private static final Position WHOLE_INPUT = new Position("in", 0, 0, -1);

    private ReaderFixtures() {}

    /** Parses Popcorn, the shortest way to state an expected object. */
    public static Expr<?> popcorn(String text) {
        return POPCORN.read(text);
    }

    /** Returns a context in which any warning fails the test. */
    public static InputContext contextWith(Limits limits) {
        return new InputContext("in", limits, Remedies.FLAGS, warning -> {
            throw new AssertionError("unexpected warning: " + warning);
        });
    }

    /** Runs code that must throw a {@link Fault}, and returns the command's message, such as "in:1:2: wrong". */
    public static String faultOf(ThrowingCallable code) {
        Fault fault = catchThrowableOfType(Fault.class, code);
        assertThat(fault).as("the expected fault").isNotNull();
        return messageOf(fault);
    }

    /** Converts the first formula, and checks that no other follows. */
    public static Expr<?> onlyFormula(FormulaSource source) {
        Expr<?> formula = source.next().conversion().get();
        assertThat(source.next()).isNull();
        return formula;
    }

    /** Returns, for each formula, its object or the message with which its conversion failed. */
    public static List<Object> outcomesOf(FormulaSource source) {
        List<Object> outcomes = new ArrayList<>();
        for (FormulaSource.Found found = source.next(); found != null; found = source.next()) {
            try {
                outcomes.add(found.conversion().get());
            } catch (Fault fault) {
                outcomes.add(messageOf(fault));
            }
        }
        return outcomes;
    }

    /** Returns a stream that gives the bytes, and then fails with the message "the disk is gone". */
    public static InputStream failingAfter(byte[] bytes) {
        return new SequenceInputStream(new ByteArrayInputStream(bytes), new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("the disk is gone");
            }

            @Override
            public int read(byte[] target, int from, int length) throws IOException {
                return read();
            }
        });
    }

    /** Returns a stream that gives one byte for each read, as a slow pipe may. */
    public static InputStream trickling(byte[] bytes) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] target, int from, int length) {
                return super.read(target, from, Math.min(1, length));
            }
        };
    }

    private static String messageOf(Fault fault) {
        return fault.in(WHOLE_INPUT, Remedies.FLAGS).getMessage();
    }
}
