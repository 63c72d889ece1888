package dev.phrasebook.processor.internal.definitions;

import dev.phrasebook.processor.internal.declared.Definition;
import dev.phrasebook.processor.internal.declared.Statement;
import dev.phrasebook.processor.internal.formula.InvalidFormulaException;
import dev.phrasebook.processor.internal.formula.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Splits a defining property into parameters and body. It must have the form {@code f(x, y) = E} or {@code c = E},
 * optionally inside {@code forall}.
 */
final class DefinitionParser {
    private DefinitionParser() {}

    static Definition of(Statement property, Tree.Symbol defined) throws InvalidFormulaException {
        Tree equation = formulaIn(property).withoutAttributions();
        while (equation instanceof Tree.Compound claim
                && claim.kind() == Tree.Kind.BINDING
                && claim.hasHead("quant1.forall")) {
            equation = claim.last().withoutAttributions();
        }
        if (!(equation instanceof Tree.Compound sides)
                || !(sides.hasHead("relation1.eq") || sides.hasHead("logic1.equivalent"))
                || sides.arguments().size() != 2) {
            throw new InvalidFormulaException(whyNoEquation(equation, defined));
        }
        return new Definition(
                parameters(sides.arguments().get(0).withoutAttributions(), defined), sides.last(), equation);
    }

    /**
     * Explains why a formula is not accepted as an equation. One cause is a {@code cdbase} on the {@code <OMOBJ>}:
     * every symbol inside inherits it, so {@code relation1.eq} is no longer the standard symbol.
     */
    private static String whyNoEquation(Tree claim, Tree.Symbol defined) {
        if (claim instanceof Tree.Compound whole
                && whole.head() instanceof Tree.Symbol head
                && List.of("quant1.forall", "relation1.eq", "logic1.equivalent").contains(head.label())
                && !head.base().equals(Tree.Symbol.STANDARD_BASE)) {
            return head.label() + " has the base " + head.base()
                    + " here; put cdbase on your own symbols only, and not on an element around them";
        }
        return "it is no equation; write " + forms(defined);
    }

    private static Tree formulaIn(Statement property) throws InvalidFormulaException {
        List<Statement.Piece> formulas = property.pieces().stream()
                .filter(piece -> !(piece instanceof Statement.Words))
                .toList();
        if (formulas.size() != 1) {
            throw new InvalidFormulaException("<FMP> needs exactly one <OMOBJ>");
        }
        if (formulas.get(0) instanceof Statement.InvalidFormula unread) {
            throw new InvalidFormulaException(unread.reason());
        }
        return ((Statement.Formula) formulas.get(0)).tree();
    }

    /** Returns the variables of a left side {@code f(x, y)}, or nothing if the left side is the symbol alone. */
    private static Optional<List<String>> parameters(Tree left, Tree.Symbol defined) throws InvalidFormulaException {
        Tree.Compound call =
                left instanceof Tree.Compound whole && whole.kind() == Tree.Kind.APPLICATION ? whole : null;
        Tree head = call == null ? left : call.head();
        if (!head.equals(defined)) {
            throw new InvalidFormulaException(
                    head instanceof Tree.Symbol other && other.label().equals(defined.label())
                            ? "on its left side the symbol has the base " + other.base() + "; give it cdbase=\""
                                    + defined.base() + "\""
                            : "its left side is not this symbol; write " + forms(defined));
        }
        if (call == null) {
            return Optional.empty();
        }
        List<String> names = new ArrayList<>();
        for (Tree argument : call.arguments()) {
            if (!(argument.withoutAttributions() instanceof Tree.Variable variable)) {
                throw new InvalidFormulaException(
                        "the arguments on its left side must be variables; put special cases into a piecewise on the right");
            }
            if (names.contains(variable.name())) {
                throw new InvalidFormulaException(
                        "its left side has the variable '" + variable.name() + "' twice; give each argument its own");
            }
            names.add(variable.name());
        }
        return Optional.of(names);
    }

    private static String forms(Tree.Symbol defined) {
        return defined.name() + "(x, y) = ..., or for a constant " + defined.name() + " = ...";
    }
}
