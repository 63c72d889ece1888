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

    static Phrase column(Application<?> node, Typesetter typesetter) {
        return matrix(cells(node, typesetter).stream().map(List::of).toList());
    }

    static Phrase row(Application<?> node, Typesetter typesetter) {
        return matrix(List.of(cells(node, typesetter)));
    }

    static Phrase matrixOfRows(Application<?> node, Typesetter typesetter) {
        return node.arguments().stream().allMatch(Matrixrow.class::isInstance)
                ? matrix(lines(node, typesetter))
                : typesetter.named(node);
    }

    static Phrase matrixOfColumns(Application<?> node, Typesetter typesetter) {
        return node.arguments().stream().allMatch(Matrixcolumn.class::isInstance)
                ? matrix(transposed(lines(node, typesetter)))
                : typesetter.named(node);
    }

    static Phrase transpose(Transpose node, Typesetter typesetter) {
        return typesetter.superscript(node.matrix(), Box.upright("T"));
    }

    static Phrase entry(VectorSelector node, Typesetter typesetter) {
        Phrase entry = Phrases.subscript(typesetter.typeset(node.vector()), typesetter.box(node.index()));
        // v with the index i looks like the variable v_i. A deeper term cannot clash with a name.
        return node.depth() == 1 ? typesetter.disambiguator().reserve(entry) : entry;
    }

    static Phrase entry(MatrixSelector node, Typesetter typesetter) {
        return Phrases.subscript(
                typesetter.typeset(node.matrix()), Phrases.commas(typesetter.all(List.of(node.row(), node.column()))));
    }

    /**
     * Shows a piecewise definition. It has no closing brace, so it gets brackets if any operator follows. An argument
     * that is not a {@code piece} or an {@code otherwise} gets a row to itself.
     */
    static Phrase cases(Piecewise node, Typesetter typesetter) {
        List<List<Box>> rows = new ArrayList<>();
        for (Expr<?> piece : node.pieces()) {
            Optional<Branch> branch = Branch.match(piece);
            rows.add(branch.isPresent() ? branch(branch.get(), typesetter) : List.of(typesetter.box(piece)));
        }
        return new Phrase(new Box.Table(rows, Box.Frame.CASES), Level.FRACTION, "", false, Level.MAPPING);
    }

    private static List<Box> branch(Branch branch, Typesetter typesetter) {
        return List.of(
                typesetter.box(branch.value()),
                branch.condition().isPresent()
                        ? Box.row(
                                Box.text("if "),
                                typesetter.box(branch.condition().get()))
                        : Box.text("otherwise"));
    }

    private static Phrase matrix(List<List<Box>> rows) {
        return Phrase.atom(new Box.Table(rows, Box.Frame.MATRIX));
    }

    private static List<List<Box>> lines(Application<?> matrix, Typesetter typesetter) {
        return matrix.arguments().stream()
                .map(line -> cells((Application<?>) line, typesetter))
                .toList();
    }

    private static List<Box> cells(Application<?> line, Typesetter typesetter) {
        return typesetter.all(line.arguments()).stream().map(Phrase::box).toList();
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
