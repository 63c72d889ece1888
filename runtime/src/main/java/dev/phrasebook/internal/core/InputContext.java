package dev.phrasebook.internal.core;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Position;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a reader needs besides the text: the name of the input, its limits, and where to report warnings, positions and
 * ids. It is immutable. A feature that wants more reported derives its own context before it starts to read.
 */
public final class InputContext {
    private final String source;
    private final Limits limits;
    private final Remedies remedies;
    private final Consumer<Diagnostic> warnings;
    private final Consumer<Diagnostic> doubts;
    private final @Nullable SourceRecorder positions;
    private final @Nullable DocumentIds ids;

    public InputContext(String source, Limits limits, Remedies remedies, Consumer<Diagnostic> warnings) {
        this(source, limits, remedies, warnings, /* doubts= */ warnings, /* positions= */ null, /* ids= */ null);
    }

    private InputContext(
            String source,
            Limits limits,
            Remedies remedies,
            Consumer<Diagnostic> warnings,
            Consumer<Diagnostic> doubts,
            @Nullable SourceRecorder positions,
            @Nullable DocumentIds ids) {
        this.source = source;
        this.limits = limits;
        this.remedies = remedies;
        this.warnings = warnings;
        this.doubts = doubts;
        this.positions = positions;
        this.ids = ids;
    }

    /** Returns the context for a file inside this archive. Its name is like {@code all.zip!/model.xml}. */
    public InputContext forEntry(String path) {
        String name = source + "!/" + path.replaceAll("\\p{Cntrl}", "?");
        return new InputContext(name, limits, remedies, warnings, doubts, positions, ids);
    }

    /** A context that reports and records nothing, for a trial reading whose result is thrown away. */
    public InputContext silent() {
        return new InputContext(source, limits, remedies, warning -> {});
    }

    /** A context whose {@linkplain #doubt doubts} are findings of {@code check}, and not warnings. */
    public InputContext reportingDoubtsTo(Consumer<Diagnostic> findings) {
        return new InputContext(source, limits, remedies, warnings, findings, positions, ids);
    }

    /** A context that records where each node stands in the input. */
    public InputContext recordingPositionsIn(SourceRecorder recorder) {
        return new InputContext(source, limits, remedies, warnings, doubts, recorder, ids);
    }

    /** A context that records which term each {@code id} attribute was on, so that embedding can write it again. */
    public InputContext recordingIdsIn(DocumentIds document) {
        return new InputContext(source, limits, remedies, warnings, doubts, positions, document);
    }

    public Limits limits() {
        return limits;
    }

    public Remedies remedies() {
        return remedies;
    }

    /** A position that names the input, with no line. */
    public Position whole() {
        return at(0, 0);
    }

    public Position at(int line, int column) {
        return new Position(source, line, column, -1);
    }

    public Position atByte(long offset) {
        return new Position(source, 0, 0, offset);
    }

    public void warn(int line, int column, String message) {
        warnings.accept(new Diagnostic(at(line, column), message));
    }

    /** Reports input that converts, but probably not to what its author meant. By default that is a warning. */
    public void doubt(int line, int column, String message) {
        doubts.accept(new Diagnostic(at(line, column), message));
    }

    /** Where a reader records the ids of the current formula. */
    public TermIds ids() {
        return ids == null ? TermIds.NONE : ids.kept();
    }

    /** Records where a node stands, if positions are wanted, and returns the node. */
    public Expr<?> located(Expr<?> expr, int line, int column) {
        if (positions != null) {
            positions.current().note(expr, at(line, column));
        }
        return expr;
    }

    public Expr<?> locatedAtByte(Expr<?> expr, long offset) {
        if (positions != null) {
            positions.current().note(expr, atByte(offset));
        }
        return expr;
    }

    /** Gives a node that was rebuilt the position and the id of its original, and returns it. */
    public Expr<?> locatedAs(Expr<?> expr, Expr<?> original) {
        ids().moved(original, expr);
        if (positions != null) {
            SourceMap map = positions.current();
            map.positionOf(original).ifPresent(position -> map.note(expr, position));
        }
        return expr;
    }

    /** Records the name and the arguments with which a call was typed, and returns its node. */
    public Expr<?> typedAs(Expr<?> expr, String name, List<Expr<?>> arguments) {
        if (positions != null) {
            positions.current().note(expr, new SourceMap.TypedCall(name, arguments));
        }
        return expr;
    }
}
