package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.arith1.Product;
import dev.phrasebook.cd.arith1.Sum;
import dev.phrasebook.cd.bigfloat1.Bigfloat;
import dev.phrasebook.cd.calculus1.Calculus1Node;
import dev.phrasebook.cd.calculus1.Partialdiff;
import dev.phrasebook.cd.calculus1.Partialdiffdegree;
import dev.phrasebook.cd.complex1.ComplexCartesian;
import dev.phrasebook.cd.complex1.ComplexPolar;
import dev.phrasebook.cd.fns2.RightCompose;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.limit1.BothSides;
import dev.phrasebook.cd.limit1.Limit1;
import dev.phrasebook.cd.linalg2.Linalg2;
import dev.phrasebook.cd.linalg3.Matrixcolumn;
import dev.phrasebook.cd.logic1.Nand;
import dev.phrasebook.cd.logic1.Nor;
import dev.phrasebook.cd.logic1.Xnor;
import dev.phrasebook.cd.multiset1.Multiset1;
import dev.phrasebook.cd.nums1.BasedFloat;
import dev.phrasebook.cd.nums1.BasedInteger;
import dev.phrasebook.cd.nums1.Rational;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.cd.setname1.Setname1;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.rules.SymbolChoice;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.math.Antiderivative;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.Branch;
import dev.phrasebook.math.Cases;
import dev.phrasebook.math.CollectionKind;
import dev.phrasebook.math.DefiniteIntegral;
import dev.phrasebook.math.Derivative;
import dev.phrasebook.math.Domain;
import dev.phrasebook.math.LimitAt;
import dev.phrasebook.math.Selection;
import dev.phrasebook.math.internal.BuiltInDefinitions;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Proposes idioms for {@code --to mathml2}, which uses a MathML 2 element wherever the meaning allows, even if it reads
 * back as another object. These are the special transformations in section 3.1 of So and Watt. Everything else is left
 * to {@link StandardIdioms}.
 */
final class Mathml2Idioms {
    private Mathml2Idioms() {}

    static Idiom propose(Expr<?> given) {
        BundledSymbol symbol = LeadingSymbol.bundled(given);
        if (symbol == null) {
            return given instanceof Binding<?> binding
                    ? Mathml2Conditions.propose(binding)
                    : StandardIdioms.propose(given);
        }
        Expr<?> node = symbol.adopt(given);
        return switch (symbol) {
            case ALG1_ZERO -> Idiom.instead(Literals.integer(0));
            case ALG1_ONE -> Idiom.instead(Literals.integer(1));
            case LOGIC1_NAND -> Idiom.instead(BuiltInDefinitions.of((Nand) node));
            case LOGIC1_NOR -> Idiom.instead(BuiltInDefinitions.of((Nor) node));
            case LOGIC1_XNOR -> Idiom.instead(BuiltInDefinitions.of((Xnor) node));
            case FNS2_RIGHT_COMPOSE -> Idiom.instead(BuiltInDefinitions.of((RightCompose) node));
            case MULTISET1_EMPTYSET -> Idiom.instead(Multiset1.multiset());
            default ->
                ofNumber(node)
                        .or(() -> ofCalculus(node))
                        .or(() -> ofCollection(symbol, node))
                        .orElseGet(() -> StandardIdioms.propose(node));
        };
    }

    /**
     * Proposes a {@code <cn>} for a compound number, or the equivalent arithmetic if its parts do not fit in one. See
     * "Numbers with compound structure" in section 3.2 of So and Watt.
     */
    private static Optional<Idiom> ofNumber(Expr<?> node) {
        if ((node instanceof BasedInteger || node instanceof BasedFloat)
                && StandardIdioms.propose(withoutPadding(node)) instanceof Idiom.Numeral cn) {
            // MathML 2 takes an untyped number for a real.
            return Optional.of(node instanceof BasedInteger ? NumberIdioms.withType(cn, "integer") : cn);
        }
        return arithmeticOf(node)
                .map(arithmetic ->
                        StandardIdioms.propose(node) instanceof Idiom.Numeral cn ? cn : Idiom.instead(arithmetic));
    }

    /**
     * Removes white space around the digits of a number with a base. It means nothing, and a {@code <cn>} would lose
     * it.
     */
    private static Expr<?> withoutPadding(Expr<?> based) {
        return based.withChildren(based.children().stream()
                .<Expr<?>>map(part -> part instanceof StringValue digits
                        ? Literals.string(WhiteSpace.collapse(digits.value()))
                        : part)
                .toList());
    }

    private static Optional<Expr<?>> arithmeticOf(Expr<?> node) {
        if (node instanceof Rational fraction) {
            return Optional.of(Arith1.divide(fraction.numerator(), fraction.denominator()));
        }
        if (node instanceof Bigfloat number) {
            return Optional.of(Arith1.times(number.significand(), Arith1.power(number.radix(), number.exponent())));
        }
        if (node instanceof ComplexCartesian number) {
            return Optional.of(BuiltInDefinitions.of(number));
        }
        return node instanceof ComplexPolar number ? Optional.of(BuiltInDefinitions.of(number)) : Optional.empty();
    }

    /**
     * Proposes idioms for derivatives, integrals, sums, products and limits. The bound variables come from the
     * operand's lambda, or are guessed if it has none.
     */
    private static Optional<Idiom> ofCalculus(Expr<?> node) {
        if (node instanceof Partialdiff partial) {
            return Optional.of(VariableGuesses.ofPartialDerivative(partial).orElseGet(() -> derivative(node)));
        }
        if (node instanceof Partialdiffdegree) {
            return Optional.of(derivative(node));
        }
        if (!(node instanceof Calculus1Node
                || node instanceof Sum
                || node instanceof Product
                || node instanceof dev.phrasebook.cd.limit1.Limit)) {
            return Optional.empty();
        }
        return VariableGuesses.ofLastOperand((Application<?>) node)
                .or(() -> Antiderivative.matchFunction(node).map(Mathml2Idioms::antiderivative))
                .or(() -> DefiniteIntegral.match(node).map(Mathml2Idioms::definiteIntegral))
                .or(() -> LimitAt.match(node)
                        .filter(limit -> limit.direction() instanceof BothSides)
                        .map(Mathml2Idioms::twoSidedLimit))
                .or(() -> node instanceof Calculus1Node ? Optional.of(derivative(node)) : Optional.empty());
    }

    private static Idiom derivative(Expr<?> node) {
        return Idiom.of(
                Derivative.matchFunction(node).filter(Mathml2Idioms::bvarsSayItsVariables),
                derivative -> Idiom.unchecked(StandardIdioms.operatorOf(derivative), Qualifiers.of(derivative)));
    }

    /**
     * Returns whether {@code <bvar>} elements can express the function's variables. Only a variable of differentiation
     * gets one. So the expression must use none of the function's other variables, the differentials must name the
     * variables in order, and no two variables may have the same name.
     */
    private static boolean bvarsSayItsVariables(Derivative derivative) {
        List<String> all =
                derivative.operand().variables().stream().map(Bindable::name).toList();
        List<String> written = derivative.differentials().stream()
                .map(step -> step.variable().name())
                .distinct()
                .toList();
        if (all.equals(written)) {
            return true;
        }
        Set<String> used = derivative.operand().expression().freeVariables();
        return all.stream()
                .filter(name -> written.contains(name) || used.contains(name))
                .toList()
                .equals(written);
    }

    private static Idiom antiderivative(Antiderivative integral) {
        return integral.integrand().binds()
                ? Idiom.unchecked(BundledSymbol.CALCULUS1_INT, Arguments.of(integral.integrand()))
                : Idiom.NONE;
    }

    /**
     * Proposes a definite integral. Limits give it a direction, so they are not used for a set such as
     * {@code interval_cc}. They are used for {@code interval1.interval}, because the table of Carlisle et al. reads
     * limits as that symbol.
     */
    private static Idiom definiteIntegral(DefiniteIntegral integral) {
        Domain domain = integral.domain();
        Bounds.Kind limits = domain.bounds(Set.of(Bounds.Kind.UNSPECIFIED))
                .filter(bounds -> domain.condition().isEmpty())
                .map(Bounds::kind)
                .orElse(Bounds.Kind.ORIENTED);
        return Idiom.unchecked(BundledSymbol.CALCULUS1_INT, Qualifiers.over(integral.integrand(), domain, limits));
    }

    /** Drops the side of a two-sided limit, since that is the default in MathML 2. */
    private static Idiom twoSidedLimit(LimitAt limit) {
        return Idiom.instead(new LimitAt(limit.term(), limit.point(), Limit1.NULL).toExpr());
    }

    private static Optional<Idiom> ofCollection(BundledSymbol symbol, Expr<?> node) {
        if (node instanceof dev.phrasebook.cd.linalg3.Vector column) {
            return Optional.of(Idiom.unchecked(BundledSymbol.LINALG2_VECTOR, Arguments.of(column.entries())));
        }
        if (node instanceof dev.phrasebook.cd.linalg3.Matrix matrix) {
            return Optional.of(byRows(matrix.columns()));
        }
        Operator operator = ElementTable.operatorFor(symbol);
        if (operator != null && operator.onMultisets() == symbol && !operator.isContainer()) {
            return Optional.of(onMultisets(operator, (Application<?>) node));
        }
        return Bounds.match(node)
                .flatMap(Mathml2Idioms::interval)
                .or(() -> Selection.match(node)
                        .filter(members -> members.kind() == CollectionKind.LIST)
                        .map(members -> Idiom.unchecked(BundledSymbol.LIST1_LIST, Qualifiers.of(members))))
                // The schema of MathML 2 has <otherwise> only at the end.
                .or(() -> Cases.match(node)
                        .filter(cases -> !isOtherwiseLast(cases.branches()))
                        .map(cases -> Idiom.NONE));
    }

    private static boolean isOtherwiseLast(List<Branch> branches) {
        return branches.stream()
                .limit(Math.max(0, branches.size() - 1))
                .allMatch(branch -> branch.condition().isPresent());
    }

    /** Rewrites an integer or unspecified interval with a closed one: the integers from a to b are Z ∩ [a, b]. */
    private static Optional<Idiom> interval(Bounds bounds) {
        Bounds closed = new Bounds(Bounds.Kind.CLOSED, bounds.lower(), bounds.upper());
        return switch (bounds.kind()) {
            case INTEGERS -> Optional.of(Idiom.instead(Set1.intersect(Setname1.Z, closed.toExpr())));
            case UNSPECIFIED -> Optional.of(Idiom.instead(closed.toExpr()));
            default -> Optional.empty();
        };
    }

    /**
     * Proposes the set operator's element for a multiset operation. The element names the multiset symbol by URL,
     * unless the operands already show that they are multisets.
     */
    private static Idiom onMultisets(Operator operator, Application<?> node) {
        Arguments arguments = Arguments.of(node.arguments());
        boolean operandsTell = SymbolChoice.setOrMultiset(operator, arguments).equals(node.head());
        return Idiom.unchecked(operator, operandsTell ? arguments : arguments.markMultiset());
    }

    /** Rewrites a matrix of columns as a matrix of rows, if all columns have the same nonzero length. */
    private static Idiom byRows(List<? extends Expr<?>> columns) {
        List<List<Expr<?>>> rows = new ArrayList<>();
        for (int c = 0; c < columns.size(); c++) {
            if (!(columns.get(c) instanceof Matrixcolumn column)
                    || column.entries().isEmpty()
                    || (c > 0 && column.entries().size() != rows.size())) {
                return Idiom.NONE;
            }
            for (int r = 0; r < column.entries().size(); r++) {
                if (c == 0) {
                    rows.add(new ArrayList<>());
                }
                rows.get(r).add(column.entries().get(r));
            }
        }
        return Idiom.instead(
                Linalg2.matrix(rows.stream().map(Linalg2::matrixrow).toList()));
    }
}
