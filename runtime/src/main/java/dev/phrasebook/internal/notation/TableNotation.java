package dev.phrasebook.internal.notation;

import dev.phrasebook.cd.linalg1.MatrixSelector;
import dev.phrasebook.cd.linalg1.Transpose;
import dev.phrasebook.cd.linalg1.VectorSelector;
import dev.phrasebook.cd.linalg2.Matrixrow;
import dev.phrasebook.cd.linalg3.Matrixcolumn;
import dev.phrasebook.cd.piece1.Piecewise;
import dev.phrasebook.math.Branch;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lays out matrices, vectors, their entries, and piecewise definitions. */
final class TableNotation {
    private TableNotation() {}

    static Phrase column(Application<?> node, Typesetter setter) {
        return matrix(cells(node, setter).stream().map(List::of).toList());
    }

    static Phrase row(Application<?> node, Typesetter setter) {
        return matrix(List.of(cells(node, setter)));
    }

    static Phrase matrixOfRows(Application<?> node, Typesetter setter) {
        return node.arguments().stream().allMatch(Matrixrow.class::isInstance)
                ? matrix(lines(node, setter))
                : setter.named(node);
    }

    static Phrase matrixOfColumns(Application<?> node, Typesetter setter) {
        return node.arguments().stream().allMatch(Matrixcolumn.class::isInstance)
                ? matrix(transposed(lines(node, setter)))
                : setter.named(node);
    }

    static Phrase transpose(Transpose node, Typesetter setter) {
        return setter.superscript(node.matrix(), Box.upright("T"));
    }

    static Phrase entry(VectorSelector node, Typesetter setter) {
        Phrase entry = Phrases.subscript(setter.set(node.vector()), setter.box(node.index()));
        // v with the index i looks like the variable v_i. A deeper term cannot clash with a name.
        return node.depth() == 1 ? setter.disambiguator().reserve(entry) : entry;
    }

    static Phrase entry(MatrixSelector node, Typesetter setter) {
        return Phrases.subscript(
                setter.set(node.matrix()), Phrases.commas(setter.all(List.of(node.row(), node.column()))));
    }

    /**
     * Shows a piecewise definition. It has no closing brace, so it gets brackets if any operator follows. An argument
     * that is not a {@code piece} or an {@code otherwise} gets a row to itself.
     */
    static Phrase cases(Piecewise node, Typesetter setter) {
        List<List<Box>> rows = new ArrayList<>();
        for (Expr<?> piece : node.pieces()) {
            Optional<Branch> branch = Branch.match(piece);
            rows.add(branch.isPresent() ? branch(branch.get(), setter) : List.of(setter.box(piece)));
        }
        return new Phrase(new Box.Table(rows, Box.Frame.CASES), Level.FRACTION, "", false, Level.MAPPING);
    }

    private static List<Box> branch(Branch branch, Typesetter setter) {
        return List.of(
                setter.box(branch.value()),
                branch.condition().isPresent()
                        ? Box.row(Box.text("if "), setter.box(branch.condition().get()))
                        : Box.text("otherwise"));
    }

    private static Phrase matrix(List<List<Box>> rows) {
        return Phrase.atom(new Box.Table(rows, Box.Frame.MATRIX));
    }

    private static List<List<Box>> lines(Application<?> matrix, Typesetter setter) {
        return matrix.arguments().stream()
                .map(line -> cells((Application<?>) line, setter))
                .toList();
    }

    private static List<Box> cells(Application<?> line, Typesetter setter) {
        return setter.all(line.arguments()).stream().map(Phrase::box).toList();
    }

    /** Turns columns into rows, and pads short columns with empty cells. */
    private static List<List<Box>> transposed(List<List<Box>> columns) {
        return IntStream.range(0, columns.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(row -> columns.stream()
                        .map(column -> row < column.size() ? column.get(row) : Box.NOTHING)
                        .toList())
                .toList();
    }
}
