package example.spark;

import static org.apache.spark.sql.types.DataTypes.BinaryType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Format;
import dev.phrasebook.Limit;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.PlacedFormula;
import dev.phrasebook.Position;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Makes a row of each formula of one document. */
final class FormulaRows {
    /** Each core of an executor holds one formula, so the limit is lower than the usual one. */
    private static final int MOST_NODES = 1_000_000;

    private final Format format;
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Phrasebook reader;
    private final Phrasebook writer;
    private @Nullable String readingError;

    FormulaRows(Format format) {
        Phrasebook.Builder builder =
                Phrasebook.builder().limit(Limit.NODES, MOST_NODES).onWarning(warnings::add);
        this.format = format;
        this.writer = builder.build();
        this.reader =
                builder.keepGoing(failure -> readingError = failure.reason()).build();
    }

    static StructType schema(Format format) {
        return new StructType()
                .add("source", StringType)
                .add("label", StringType)
                .add("position", "struct<line: int, column: int, byte_offset: long>")
                .add("formula", format == Format.BINARY ? BinaryType : StringType)
                .add("symbols", "array<string>")
                .add("warnings", "array<string>")
                .add("error", StringType);
    }

    static Row unreadable(String source, Exception cause) {
        return row(
                new Position(source, 0, 0, -1),
                "",
                null,
                List.of(),
                List.of(),
                "cannot be read: " + cause.getMessage());
    }

    Stream<Row> in(InputStream document, String source) {
        return reader.placedFormulas(document, source).map(this::row).onClose(() -> warnings.forEach(FormulaRows::log));
    }

    /** What was reported since the last formula concerns this one. */
    private Row row(PlacedFormula placed) {
        String error = readingError;
        Object formula = null;
        List<String> symbols = List.of();
        if (error == null) {
            Expr<?> expr = placed.expr();
            symbols = symbolsIn(expr);
            try {
                formula = FormulaCell.of(placed.formula(), format, writer);
            } catch (PhrasebookException e) {
                error = e.reason();
            }
        }
        readingError = null;
        Position position = placed.formula().position();
        return row(position, placed.label(), formula, symbols, takeWarnings(position.source()), error);
    }

    /** A warning about another file, such as one that is skipped in a zip archive, has no row and goes to the log. */
    private List<String> takeWarnings(String source) {
        List<String> messages = new ArrayList<>();
        for (Diagnostic warning : warnings) {
            if (warning.position().source().equals(source)) {
                messages.add(warning.message());
            } else {
                log(warning);
            }
        }
        warnings.clear();
        return messages;
    }

    private static void log(Diagnostic warning) {
        LoggerFactory.getLogger(FormulaRows.class).warn("{}", warning);
    }

    private static Row row(
            Position at,
            String label,
            @Nullable Object formula,
            List<String> symbols,
            List<String> warnings,
            @Nullable String error) {
        return RowFactory.create(
                at.source(),
                label,
                RowFactory.create(at.line(), at.column(), at.byteOffset()),
                formula,
                symbols.toArray(),
                warnings.toArray(),
                error);
    }

    private static List<String> symbolsIn(Expr<?> expr) {
        return expr.descendants()
                .filter(Symbol.class::isInstance)
                .distinct()
                .map(symbol -> name((Symbol<?>) symbol))
                .sorted()
                .toList();
    }

    private static String name(Symbol<?> symbol) {
        return symbol.base().equals(Symbol.STANDARD_BASE)
                ? symbol.dictionary() + "." + symbol.name()
                : symbol.base() + "/" + symbol.dictionary() + "#" + symbol.name();
    }
}
