package dev.phrasebook.internal.engine;

import dev.phrasebook.Format;
import dev.phrasebook.Formula;
import dev.phrasebook.FormulaResult;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.internal.core.Encoder;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.display.HtmlPage;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.objects.CompoundObjects;
import dev.phrasebook.internal.objects.DroppedAttributes;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.internal.DeepStack;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The implementation of {@code FormulaWriter}. Around each format's {@link Encoder}, it checks the limits, provides a
 * deep enough stack, and replaces a failed formula with a placeholder under {@code keepGoing}.
 */
public final class FormulaOutput {
    private final ByteSink sink;
    private final Encoder encoder;
    private final Settings settings;
    private final boolean oneLineEach;
    private final @Nullable DroppedAttributes dropped;
    private boolean ended;

    public FormulaOutput(OutputStream stream, Format format, Settings settings) {
        this.sink = new ByteSink(stream);
        this.encoder = Encoders.of(format, settings, sink);
        this.settings = settings;
        this.dropped = Encoders.droppedBy(format, settings);
        this.oneLineEach = Encoders.writesOneLineEach(format, settings);
    }

    public void write(Formula formula) {
        writeWith(encoder, formula);
    }

    public void write(Formula formula, String label) {
        if (encoder instanceof HtmlPage page) {
            writeWith(one -> page.write(one, label), formula);
        } else if (oneLineEach) {
            writeWith(
                    one -> {
                        sink.utf8(label + "\t");
                        encoder.write(one);
                    },
                    formula);
        } else {
            throw new IllegalStateException("a label needs HTML, or a format of one line a formula");
        }
    }

    /**
     * Returns a result's formula. For a failure, it throws or returns the placeholder: see {@link Settings#recover}.
     */
    public Formula formulaOf(FormulaResult result) {
        return result.failure().isPresent() ? settings.recover(result.failure().get()) : result.orElseThrow();
    }

    private void writeWith(Encoder chosen, Formula formula) {
        if (ended) {
            throw new IllegalStateException("the writer is closed");
        }
        write(formula, chosen, dropped, sink, settings);
    }

    /**
     * Writes a formula. If that fails, it removes the partial output, and either throws or writes a placeholder. If
     * part of a very long formula has already reached the stream, it throws even under {@code keepGoing}.
     */
    static void write(
            Formula formula, Encoder encoder, @Nullable DroppedAttributes dropped, ByteSink sink, Settings settings) {
        sink.mark();
        try {
            encode(formula, encoder, settings.limits());
            if (dropped != null) {
                dropped.warnOfThoseIn(formula.expr(), formula.position());
            }
        } catch (Fault fault) {
            PhrasebookException failure = fault.in(formula.position(), settings.remedies());
            if (!sink.takeBack()) {
                throw failure;
            }
            Formula placeholder = settings.recover(failure);
            try {
                encode(placeholder, encoder, Limits.STANDARD);
            } catch (Fault again) {
                throw failure;
            }
        }
    }

    private static void encode(Formula formula, Encoder encoder, Limits limits) {
        Expr<?> expr = CompoundObjects.formula(formula.expr(), limits);
        DeepStack.run(expr.depth(), () -> encoder.write(formula));
    }

    public void flush() {
        sink.flush();
    }

    public void end() {
        if (!ended) {
            ended = true;
            encoder.end();
            sink.flush();
        }
    }
}
