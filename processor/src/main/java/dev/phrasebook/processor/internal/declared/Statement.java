package dev.phrasebook.processor.internal.declared;

import dev.phrasebook.processor.internal.formula.Tree;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The content of an {@code <FMP>} (a formal property) or an {@code <Example>}: a sequence of prose and formulas.
 *
 * @param line the line on which the element starts
 * @param isDefining whether it has {@code kind="defining"}, which marks it as the symbol's definition
 */
public record Statement(int line, boolean isDefining, List<Piece> pieces) {
    /** A run of prose, or one formula. */
    public sealed interface Piece {}

    /** Prose, joined into one line. */
    public record Words(String text) implements Piece {}

    /** A formula, as OpenMath XML and as a tree. */
    public record Formula(String xml, Tree tree) implements Piece {}

    /** A formula that could not be read as a tree, and why. The XML is empty if it is nested too deeply to copy. */
    public record InvalidFormula(String xml, String reason) implements Piece {}

    /** Returns a copy in which the mapping has replaced each symbol in the formulas' trees. Their XML is unchanged. */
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
