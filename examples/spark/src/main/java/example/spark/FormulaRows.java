package example.spark;

import static org.apache.spark.sql.types.DataTypes.BinaryType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Format;
import dev.phrasebook.FormulaResult;
import dev.phrasebook.Limit;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.Position;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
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

    FormulaRows(Format format) {
        this.format = format;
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

    /** A warning that belongs to no formula, such as that a file in a zip archive is skipped, goes to the log. */
    Stream<Row> in(InputStream document, String source) {
        return phrasebook(FormulaRows::log).results(document, source).map(this::row);
    }

    private Row row(FormulaResult result) {
        List<String> warnings = new ArrayList<>();
        result.warnings().forEach(warning -> warnings.add(warning.message()));
        List<String> symbols = result.expr().map(FormulaRows::symbolsIn).orElse(List.of());
        try {
            Phrasebook writer = phrasebook(warning -> warnings.add(warning.message()));
            Object formula = FormulaCell.of(result.orElseThrow(), format, writer);
            return row(result.position(), result.label(), formula, symbols, warnings, null);
        } catch (PhrasebookException e) {
            Position position = result.failure().isPresent() ? e.position() : result.position();
            return row(position, result.label(), null, symbols, warnings, e.reason());
        }
    }

    private static Phrasebook phrasebook(Consumer<Diagnostic> warnings) {
        return Phrasebook.builder()
                .limit(Limit.NODES, MOST_NODES)
                .onWarning(warnings)
                .build();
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
