package dev.phrasebook.internal.engine;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Formula;
import dev.phrasebook.FormulaResult;
import dev.phrasebook.HostElement;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.Position;
import dev.phrasebook.internal.io.InputMeter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Builds the {@link FormulaResult} for each formula. It holds back warnings, and attaches them to the next formula of
 * the same file.
 */
final class ResultMaker implements FormulaStreams.Outcomes<FormulaResult> {
    /** A document may have any number of warnings and no formula. Beyond this many, the held ones go to the handler. */
    private static final int MOST_WARNINGS_HELD = 1_000;

    /** The estimated memory of one warning or failure. */
    private static final int BYTES_A_MESSAGE = 1024;

    private final Consumer<Diagnostic> handler;
    private final InputMeter meter;
    private final List<Diagnostic> held = new ArrayList<>();

    /** The handler gets the warnings that belong to no formula. */
    ResultMaker(Consumer<Diagnostic> handler, InputMeter meter) {
        this.handler = handler;
        this.meter = meter;
    }

    void warn(Diagnostic warning) {
        if (held.size() == MOST_WARNINGS_HELD) {
            end();
        }
        releaseIfOtherFile(warning.position());
        held.add(warning);
    }

    @Override
    public FormulaResult read(Formula formula, List<HostElement> enclosing) {
        long footprint = Footprint.of(formula.expr(), enclosing, meter);
        return finish(FormulaResult.builder().expr(formula.expr()), formula.position(), enclosing, footprint);
    }

    @Override
    public FormulaResult failed(PhrasebookException failure, Position position, List<HostElement> enclosing) {
        return finish(
                FormulaResult.builder().failure(failure), position, enclosing, meter.takeAtLeast(BYTES_A_MESSAGE));
    }

    @Override
    public void end() {
        List<Diagnostic> warnings = List.copyOf(held);
        held.clear();
        warnings.forEach(handler);
    }

    private FormulaResult finish(
            FormulaResult.Builder builder, Position position, List<HostElement> enclosing, long footprint) {
        releaseIfOtherFile(position);
        FormulaResult result = builder.position(position)
                .addAllEnclosing(enclosing)
                .addAllWarnings(held)
                .footprint(footprint + (long) BYTES_A_MESSAGE * held.size())
                .build();
        held.clear();
        return result;
    }

    /** Passes the held warnings to the handler if they are from another file, as when an archive has moved on. */
    private void releaseIfOtherFile(Position position) {
        if (!held.isEmpty() && !held.get(0).position().source().equals(position.source())) {
            end();
        }
    }
}
