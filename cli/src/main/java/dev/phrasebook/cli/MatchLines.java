package dev.phrasebook.cli;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Format;
import dev.phrasebook.FormulaResult;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.Position;
import dev.phrasebook.model.Expr;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The lines that {@code find} prints for one batch: position, label and term, with tabs between them. */
final class MatchLines {
    private final List<Format> formats;
    private final Phrasebook phrasebook;
    private final StringBuilder lines = new StringBuilder();

    /** Warnings of what the format leaves out, by message, each at the first match that caused it. */
    private final Map<String, Diagnostic> warnings = new LinkedHashMap<>();

    private Position position = Position.UNKNOWN;

    /** Creates an empty list. Each term will be written in the first of the formats that can express it. */
    MatchLines(List<Format> formats, Phrasebook.Builder builder) {
        this.formats = formats;
        this.phrasebook = builder.onWarning(this::note).build();
    }

    /** Adds a line, or throws a {@link PhrasebookException} if no format can express the term. */
    void add(FormulaResult match) {
        position = match.position();
        String term = written(match.orElseThrow().expr(), 0);
        lines.append(position)
                .append('\t')
                .append(match.label())
                .append('\t')
                .append(term)
                .append('\n');
    }

    String text() {
        return lines.toString();
    }

    Collection<Diagnostic> warnings() {
        return warnings.values();
    }

    private String written(Expr<?> term, int format) {
        try {
            return phrasebook.write(term, formats.get(format));
        } catch (PhrasebookException refusal) {
            if (format + 1 == formats.size()) {
                throw new PhrasebookException(new Diagnostic(position, refusal.reason()), refusal);
            }
            return written(term, format + 1);
        }
    }

    private void note(Diagnostic warning) {
        warnings.computeIfAbsent(warning.message(), message -> new Diagnostic(position, message));
    }
}
