package dev.phrasebook.internal.core;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Position;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One input being read: its name, its limits, where its warnings go, and on request the position of each node. */
public final class InputContext {
    private final String source;
    private final Limits limits;
    private final Remedies remedies;
    private final Consumer<Diagnostic> warnings;
    private final Requests requests;

    /** What is asked of the reading, which holds for the entries of an archive too. */
    private static final class Requests {
        TermIds ids = TermIds.NONE;
        boolean enclosing;

        @Nullable
        Consumer<Diagnostic> doubts;

        @Nullable
        SourceMap sourceMap;
    }

    public InputContext(String source, Limits limits, Remedies remedies, Consumer<Diagnostic> warnings) {
        this(source, limits, remedies, warnings, new Requests());
    }

    private InputContext(
            String source, Limits limits, Remedies remedies, Consumer<Diagnostic> warnings, Requests requests) {
        this.source = source;
        this.limits = limits;
        this.remedies = remedies;
        this.warnings = warnings;
        this.requests = requests;
    }

    /** A file within this input, which is an archive. */
    public InputContext forEntry(String path) {
        return new InputContext(
                source + "!/" + path.replaceAll("\\p{Cntrl}", "?"), limits, remedies, warnings, requests);
    }

    /** The same input for a trial, of which nobody hears. */
    public InputContext silent() {
        return new InputContext(source, limits, remedies, warning -> {});
    }

    public Limits limits() {
        return limits;
    }

    public Remedies remedies() {
        return remedies;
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
        Objects.requireNonNullElse(requests.doubts, warnings).accept(new Diagnostic(at(line, column), message));
    }

    public void reportDoubtsTo(Consumer<Diagnostic> findings) {
        requests.doubts = findings;
    }

    /** Where a reader notes the ids of the formula that it reads. */
    public TermIds ids() {
        return requests.ids;
    }

    public void keepIds(TermIds ids) {
        requests.ids = ids;
    }

    /** Whether formulas are to come with the elements around them, whose attributes take time to read. */
    public boolean keepsEnclosing() {
        return requests.enclosing;
    }

    public void keepEnclosing() {
        requests.enclosing = true;
    }

    /** Starts to note positions afresh, and gives those noted so far. */
    public SourceMap takeSourceMap() {
        SourceMap noted = requests.sourceMap == null ? new SourceMap() : requests.sourceMap;
        requests.sourceMap = new SourceMap();
        return noted;
    }

    public Expr<?> located(Expr<?> expr, int line, int column) {
        if (requests.sourceMap != null) {
            requests.sourceMap.note(expr, at(line, column));
        }
        return expr;
    }

    public Expr<?> locatedAtByte(Expr<?> expr, long offset) {
        if (requests.sourceMap != null) {
            requests.sourceMap.note(expr, atByte(offset));
        }
        return expr;
    }

    /** Gives an object that was rebuilt the position and the id of its original. */
    public Expr<?> locatedAs(Expr<?> expr, Expr<?> original) {
        requests.ids.moved(original, expr);
        SourceMap map = requests.sourceMap;
        if (map != null) {
            map.positionOf(original).ifPresent(position -> map.note(expr, position));
        }
        return expr;
    }

    /** Notes the name and the arguments with which a call was typed. */
    public Expr<?> typedAs(Expr<?> expr, String name, List<Expr<?>> arguments) {
        if (requests.sourceMap != null) {
            requests.sourceMap.note(expr, new SourceMap.TypedCall(name, arguments));
        }
        return expr;
    }
}
