package dev.phrasebook.internal.notation;

import dev.phrasebook.cd.linalg2.Linalg2;
import dev.phrasebook.cd.piece1.Otherwise;
import dev.phrasebook.cd.piece1.Piece;
import dev.phrasebook.cd.piece1.Piecewise;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Matrices, vectors and definitions by cases. */
public final class Tables {
    private Tables() {}

    public static Phrase column(List<? extends Expr<?>> entries, Typesetter setter) {
        return Phrase.atom(new Box.Table(
                entries.stream().map(entry -> List.of(setter.box(entry))).toList(), Box.Frame.MATRIX));
    }

    public static Phrase row(List<? extends Expr<?>> entries, Typesetter setter) {
        return Phrase.atom(new Box.Table(List.of(cells(entries, setter)), Box.Frame.MATRIX));
    }

    /** A matrix whose arguments are all rows, or all columns. */
    public static Phrase matrix(Application<?> node, Symbol<?> line, Typesetter setter) {
        List<List<Box>> lines = new ArrayList<>();
        for (Expr<?> argument : node.arguments()) {
            if (!(argument instanceof Application<?> entries) || !entries.head().equals(line)) {
                return setter.named(node);
            }
            lines.add(cells(entries.arguments(), setter));
        }
        return Phrase.atom(new Box.Table(line.equals(Linalg2.MATRIXROW) ? lines : transposed(lines), Box.Frame.MATRIX));
    }

    /** The cases have no closing brace, so nothing may follow them unbracketed. */
    public static Phrase cases(Piecewise node, Typesetter setter) {
        List<List<Box>> rows = new ArrayList<>();
        for (Expr<?> piece : node.pieces()) {
            if (piece instanceof Piece when) {
                rows.add(List.of(setter.box(when.value()), Box.row(Box.text("if "), setter.box(when.condition()))));
            } else {
                rows.add(
                        piece instanceof Otherwise rest
                                ? List.of(setter.box(rest.value()), Box.text("otherwise"))
                                : List.of(setter.box(piece)));
            }
        }
        return new Phrase(new Box.Table(rows, Box.Frame.CASES), Level.FRACTION, "", false, Level.MAPPING);
    }

    private static List<Box> cells(List<? extends Expr<?>> entries, Typesetter setter) {
        return setter.all(entries).stream().map(Phrase::box).toList();
    }

    private static List<List<Box>> transposed(List<List<Box>> columns) {
        return IntStream.range(0, columns.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(row -> columns.stream()
                        .map(column -> row < column.size() ? column.get(row) : Box.NOTHING)
                        .toList())
                .toList();
    }
}
