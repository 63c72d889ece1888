package dev.phrasebook.processor.internal.definitions;

import dev.phrasebook.processor.internal.declared.CdSymbol;
import dev.phrasebook.processor.internal.declared.Definition;
import dev.phrasebook.processor.internal.declared.Shape;
import dev.phrasebook.processor.internal.declared.Signature;
import dev.phrasebook.processor.internal.declared.SortName;
import dev.phrasebook.processor.internal.formula.InvalidFormulaException;
import dev.phrasebook.processor.internal.formula.Tree;
import dev.phrasebook.processor.internal.formula.TreePrinter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Type-checks a definition against the signature of the defined symbol and of each symbol that it uses. It also rejects
 * free variables. The unknown sort is compatible with every sort.
 */
final class DefinitionSortChecker {
    /** The operations that mathematics also applies to sets and to functions, as in R^3 and sin + cos. */
    private static final List<String> POINTWISE = List.of(
            "arith1.plus", "arith1.minus", "arith1.unary_minus", "arith1.times", "arith1.divide", "arith1.power");

    private static final int LONGEST_QUOTE = 60;

    private final SignatureTable table;
    private final TreePrinter printer;

    DefinitionSortChecker(SignatureTable table, TreePrinter printer) {
        this.table = table;
        this.printer = printer;
    }

    void check(Definition definition, CdSymbol defined) throws InvalidFormulaException {
        SortName result = defined.result();
        if (definition.equation().hasHead("logic1.equivalent")) {
            if (!fits(result, SortName.TRUTH)) {
                throw new InvalidFormulaException("logic1.equivalent is for truth values, and the symbol gives "
                        + result.words() + "; use relation1.eq");
            }
            result = SortName.TRUTH;
        }
        SortName given = sortOf(definition.body(), sortsOfParameters(definition, defined));
        if (!fits(given, result)) {
            throw new InvalidFormulaException("its right side is " + given.words() + ", but must be " + result.words());
        }
    }

    /** Checks the left side against the symbol's signature, and returns the sort of each parameter by name. */
    private static Map<String, SortName> sortsOfParameters(Definition definition, CdSymbol defined)
            throws InvalidFormulaException {
        Signature signature = defined.signature();
        if (signature.shape() != Shape.OPERATOR && signature.shape() != Shape.CONSTANT) {
            throw new InvalidFormulaException("only an operator or a constant can be defined");
        }
        if (definition.parameters().isEmpty()) {
            if (signature.shape() == Shape.OPERATOR && !(defined.role().isEmpty() && signature.isUnconstrained())) {
                throw new InvalidFormulaException(
                        "the symbol is an operator, so apply it to variables on the left side");
            }
            return Map.of();
        }
        if (signature.shape() == Shape.CONSTANT) {
            throw new InvalidFormulaException(
                    "the symbol is a constant, so it takes no arguments; give it the role application");
        }
        List<String> names = definition.parameters().get();
        List<SortName> sorts = sortsOfArguments("the symbol", signature, names.size());
        return IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, sorts::get));
    }

    /** Checks a term and returns its sort. {@code variables} has the sort of each variable in scope. */
    private SortName sortOf(Tree attributed, Map<String, SortName> variables) throws InvalidFormulaException {
        Tree tree = attributed.withoutAttributions();
        if (tree instanceof Tree.Compound whole) {
            Map<String, SortName> inner = variables;
            if (whole.kind() == Tree.Kind.BINDING) {
                inner = new HashMap<>(variables);
                for (String name : whole.boundNames()) {
                    inner.put(name, SortName.UNKNOWN);
                }
            }
            return sortOfCompound(whole, sortOf(whole.head(), variables), inner);
        } else if (tree instanceof Tree.Variable variable) {
            SortName sort = variables.get(variable.name());
            if (sort == null) {
                throw new InvalidFormulaException(
                        "the variable '" + variable.name() + "' is free; make it an argument on the left side");
            }
            return sort;
        } else if (tree instanceof Tree.Symbol symbol) {
            table.requireDeclared(symbol);
            return table.find(symbol).map(DefinitionSortChecker::sortAsValue).orElse(SortName.UNKNOWN);
        }
        return tree instanceof Tree.WholeNumber || tree instanceof Tree.FloatNumber
                ? SortName.ARITHMETIC
                : SortName.UNKNOWN;
    }

    private SortName sortOfCompound(Tree.Compound whole, SortName ofHead, Map<String, SortName> variables)
            throws InvalidFormulaException {
        List<SortName> given = new ArrayList<>();
        for (Tree argument : whole.arguments()) {
            given.add(sortOf(argument, variables));
        }
        if (whole.hasHead("piece1.piecewise")) {
            return sortOfCases(given);
        }
        if (!(whole.head() instanceof Tree.Symbol head)
                || table.find(head)
                        .filter(signature -> signature.shape() != Shape.CONSTANT)
                        .isEmpty()) {
            checkCall(whole, ofHead);
            return SortName.UNKNOWN;
        }
        Signature signature = table.find(head).orElseThrow();
        if (!signature.isUnconstrained()
                && (whole.kind() == Tree.Kind.BINDING) != (signature.shape() == Shape.BINDER)) {
            throw new InvalidFormulaException(head.label()
                    + (signature.shape() == Shape.BINDER ? " must bind variables" : " cannot bind variables"));
        }
        List<SortName> wanted = sortsOfArguments(head.label(), signature, given.size());
        SortName result = signature.result();
        for (int i = 0; i < given.size(); i++) {
            SortName sort = given.get(i);
            if ((sort == SortName.SET || sort == SortName.FUNCTION)
                    && POINTWISE.stream().anyMatch(whole::hasHead)) {
                result = sort;
            } else if (!fits(sort, wanted.get(i)) && !isExtremumOfOneNumber(whole, sort)) {
                throw new InvalidFormulaException(
                        quote(whole.arguments().get(i)) + " is " + sort.words() + ", but as an argument of "
                                + head.label() + " must be " + wanted.get(i).words());
            }
        }
        // A case of a piecewise gets the sort of its value, so that the sorts of all cases can be compared.
        return whole.hasHead("piece1.piece") || whole.hasHead("piece1.otherwise") ? given.get(0) : result;
    }

    /** Checks a call whose head has no operator signature: a variable, a constant, an unknown symbol or a compound. */
    private void checkCall(Tree.Compound call, SortName ofHead) throws InvalidFormulaException {
        if (call.head() instanceof Tree.Compound function) {
            if (function.hasHead("fns1.lambda")
                    && function.boundNames().size() != call.arguments().size()) {
                throw new InvalidFormulaException(quote(function) + " is called with the wrong number of arguments");
            }
        } else if (!fits(ofHead, SortName.FUNCTION)) {
            throw new InvalidFormulaException(
                    quote(call.head()) + " is " + ofHead.words() + ", so it cannot be applied");
        }
    }

    /** Returns the sort that the cases of a piecewise share, and throws if they differ. */
    private static SortName sortOfCases(List<SortName> cases) throws InvalidFormulaException {
        List<SortName> known = cases.stream()
                .filter(sort -> sort != SortName.UNKNOWN)
                .distinct()
                .toList();
        if (known.size() > 1) {
            throw new InvalidFormulaException("one case is " + known.get(0).words() + ", and another "
                    + known.get(1).words());
        }
        return known.isEmpty() ? SortName.UNKNOWN : known.get(0);
    }

    private static List<SortName> sortsOfArguments(String symbol, Signature signature, int count)
            throws InvalidFormulaException {
        return signature
                .sortsOf(count)
                .orElseThrow(
                        () -> new InvalidFormulaException(symbol + " takes " + signature.arity() + ", not " + count));
    }

    /** Returns the sort of a symbol that stands alone. An operator such as {@code sin} is then a function. */
    private static SortName sortAsValue(Signature signature) {
        if (signature.shape() == Shape.OPERATOR && !signature.isUnconstrained()) {
            return SortName.FUNCTION;
        }
        return signature.shape() == Shape.CONSTANT ? signature.result() : SortName.UNKNOWN;
    }

    /**
     * Whether min or max is applied to a number in place of a set. This is allowed because SBML writes {@code max(30)}.
     */
    private static boolean isExtremumOfOneNumber(Tree.Compound whole, SortName operand) {
        return operand == SortName.ARITHMETIC && (whole.hasHead("minmax1.min") || whole.hasHead("minmax1.max"));
    }

    private static boolean fits(SortName given, SortName wanted) {
        return given == wanted || given == SortName.UNKNOWN || wanted == SortName.UNKNOWN;
    }

    private String quote(Tree part) {
        String text = printer.print(part);
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }
}
