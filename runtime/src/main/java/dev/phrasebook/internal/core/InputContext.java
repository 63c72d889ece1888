package dev.phrasebook.internal.core;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Position;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One input being read: its name, its limits, where its warnings go, and on request the position of each node. */
public final class InputContext {
    private final String source;
    private final Limits limits;
    private final Consumer<Diagnostic> warnings;
    private Consumer<Diagnostic> doubts;
    private @Nullable IdentityHashMap<Expr<?>, Position> positions;

    public InputContext(String source, Limits limits, Consumer<Diagnostic> warnings) {
        this.source = source;
        this.limits = limits;
        this.warnings = warnings;
        this.doubts = warnings;
    }

    /** The same input for a trial, of which nobody hears. */
    public InputContext silent() {
        return new InputContext(source, limits, warning -> {});
    }

    public Limits limits() {
        return limits;
    }

    public Remedies remedies() {
        return limits.remedies();
    }

    /** The input as a whole. */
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

    /** Reports input that converts, but probably not to what was meant. It is a warning, unless it is a finding. */
    public void doubt(int line, int column, String message) {
        doubts.accept(new Diagnostic(at(line, column), message));
    }

    public void reportDoubtsTo(Consumer<Diagnostic> findings) {
        doubts = findings;
    }

    /** Starts to note positions afresh, and gives those noted so far. */
    public Map<Expr<?>, Position> takePositions() {
        Map<Expr<?>, Position> noted = positions == null ? Map.of() : positions;
        positions = new IdentityHashMap<>();
        return noted;
    }

    public Expr<?> located(Expr<?> expr, int line, int column) {
        return positions == null ? expr : note(positions, expr, at(line, column));
    }

    public Expr<?> locatedAtByte(Expr<?> expr, long offset) {
        return positions == null ? expr : note(positions, expr, atByte(offset));
    }

    /** Gives an object that was rebuilt the position of its original. */
    public Expr<?> locatedAs(Expr<?> expr, Expr<?> original) {
        Position position = positions == null ? null : positions.get(original);
        return positions == null || position == null ? expr : note(positions, expr, position);
    }

    /** A known symbol is one object wherever it stands, so it has no position of its own. */
    private static Expr<?> note(IdentityHashMap<Expr<?>, Position> positions, Expr<?> expr, Position position) {
        if (!(expr instanceof Symbol<?> symbol && symbol.declaration().isPresent())) {
            positions.putIfAbsent(expr, position);
        }
        return expr;
    }
}
