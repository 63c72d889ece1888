package dev.phrasebook.processor.internal.declared;

import dev.phrasebook.processor.internal.formula.Tree;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A formal property or an example.
 *
 * @param line where it starts in its file
 * @param isDefining whether it is marked as the symbol's definition
 */
public record Statement(int line, boolean isDefining, List<Piece> pieces) {
    /** Some words, or one formula. */
    public sealed interface Piece {}

    /** Text, on one line. */
    public record Words(String text) implements Piece {}

    /** A formula, as OpenMath XML and as a tree. */
    public record Formula(String xml, Tree tree) implements Piece {}

    /** A formula that gives no tree. Its XML is empty if it is too deep to copy. */
    public record InvalidFormula(String xml, String reason) implements Piece {}

    public Statement mapSymbols(UnaryOperator<Tree.Symbol> mapping) {
        return new Statement(
                line,
                isDefining,
                pieces.stream()
                        .map(piece -> piece instanceof Formula formula
                                ? new Formula(formula.xml(), formula.tree().mapSymbols(mapping))
                                : piece)
                        .toList());
    }
}
