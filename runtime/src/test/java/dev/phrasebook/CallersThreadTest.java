package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.list1.List1;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Variables;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Users' code runs on the thread that called, though the library does deep work on another. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CallersThreadTest {
    private static final int DEPTH = 500;

    private final Set<Thread> seen = ConcurrentHashMap.newKeySet();

    /**
     * Uses callbacks in its static initializer. Another thread that ran those lambdas would deadlock, waiting for the
     * class to be initialized.
     */
    private static final class Constants {
        static final Expr<?> REWRITTEN = around(Literals.integer(1)).rewrite(node -> node);
        static final String SHOWN =
                Phrasebook.builder().notations(node -> Optional.empty()).build().write(REWRITTEN, Format.LATEX);
    }

    private static Expr<?> around(Expr<?> innermost) {
        Expr<?> expr = innermost;
        for (int i = 0; i < DEPTH; i++) {
            expr = Exprs.apply(Transc1.SIN, expr);
        }
        return expr;
    }

    private static InputStream deepMarkup(String innermost) {
        return new ByteArrayInputStream(Terms.math("<apply><sin/>".repeat(DEPTH) + innermost + "</apply>".repeat(DEPTH))
                .getBytes(UTF_8));
    }

    private <T> T noting(T result) {
        seen.add(Thread.currentThread());
        return result;
    }

    private void assertRanOnlyHere(Runnable call) {
        seen.clear();
        call.run();
        assertThat(seen).containsExactly(Thread.currentThread());
    }

    @Test
    void aClassCanUseLambdasWhileItIsInitialized() {
        assertThat(Constants.REWRITTEN.depth()).isGreaterThan(DEPTH - 1);
        assertThat(Constants.SHOWN).startsWith("\\sin");
    }

    @Test
    void rulesNotationsAndForms() {
        Expr<?> deep = around(Variables.any("x"));
        Phrasebook phrasebook = Phrasebook.builder()
                .notations(node -> noting(Optional.empty()))
                .mathmlForms(node -> noting(Optional.empty()))
                .build();

        assertRanOnlyHere(() -> deep.rewrite(this::noting));
        for (Format format : List.of(Format.LATEX, Format.PRESENTATION, Format.HTML, Format.MATHML, Format.MATHML2)) {
            assertRanOnlyHere(() -> phrasebook.write(deep, format));
        }
    }

    @Test
    void handlersOfWarningsFindingsAndFailures() {
        String doubtful = "<apply><forall/><condition><ci>p</ci></condition><ci>q</ci></apply>";
        Phrasebook phrasebook = Phrasebook.builder()
                .onWarning(this::noting)
                .keepGoing(this::noting)
                .build();

        assertRanOnlyHere(() -> phrasebook.formulas(deepMarkup(doubtful), "f").forEach(formula -> {}));
        assertRanOnlyHere(() -> phrasebook.formulas(deepMarkup("<sine/>"), "f").forEach(formula -> {}));
        assertRanOnlyHere(() -> phrasebook.check(deepMarkup(doubtful), "f", this::noting));
    }

    @Test
    void streams() {
        Expr<?> large = around(List1.list(Collections.nCopies(5_000, Literals.string("x".repeat(1_000)))));
        byte[] popcorn = Phrasebook.standard().toBytes(large, Format.POPCORN);
        InputStream in = new ByteArrayInputStream(popcorn) {
            @Override
            public synchronized int read(byte[] bytes, int from, int length) {
                return noting(super.read(bytes, from, length));
            }
        };
        OutputStream out = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int from, int length) {
                super.write(noting(bytes), from, length);
            }
        };

        assertRanOnlyHere(() -> Phrasebook.builder()
                .from(Dialect.POPCORN)
                .build()
                .formulas(in, "f")
                .forEach(formula -> {}));
        assertRanOnlyHere(
                () -> Phrasebook.standard().writer(out, Format.OPENMATH).write(large));
    }

    @Test
    void whatUsersCodeThrowsArrivesAsItIs() {
        RuntimeException thrown = new UnsupportedOperationException();
        Phrasebook phrasebook = Phrasebook.builder()
                .notations(node -> {
                    throw thrown;
                })
                .build();

        assertThatThrownBy(() -> phrasebook.write(around(Literals.integer(1)), Format.LATEX))
                .isSameAs(thrown);
    }
}
