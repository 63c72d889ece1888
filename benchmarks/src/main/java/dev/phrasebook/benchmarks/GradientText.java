package dev.phrasebook.benchmarks;

import dev.phrasebook.cd.arith1.Root;
import dev.phrasebook.math.Branch;
import dev.phrasebook.math.Cases;
import dev.phrasebook.math.Construct;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Translates a formula to Java that differentiates it with Hipparchus's {@code Gradient}. It supports the symbols of
 * {@link FormulaText}. Terms with no variable in {@code varying} are computed as plain doubles.
 */
final class GradientText {
    /** The method of {@code Gradient} for each symbol, where the two names differ. */
    private static final Map<String, String> METHODS = Map.of(
            "plus",
            "add",
            "minus",
            "subtract",
            "times",
            "multiply",
            "unary_minus",
            "negate",
            "power",
            "pow",
            "ln",
            "log");

    private final List<String> names;
    private final Set<String> varying;
    private final int variables;
    private final FormulaText doubles;

    GradientText(List<String> names, Set<String> varying, int variables) {
        this.names = names;
        this.varying = varying;
        this.variables = variables;
        this.doubles = new FormulaText(names, FormulaText.Syntax.JAVA);
    }

    boolean varies(Expr<?> term) {
        return !Collections.disjoint(term.freeVariables(), varying);
    }

    String of(Expr<?> attributed) {
        Expr<?> term = Attribution.strip(attributed);
        if (!varies(term)) {
            return "Gradient.constant(%d, %s)".formatted(variables, doubles.translate(term));
        }
        if (term instanceof Variable<?> variable) {
            return "g[" + names.indexOf(variable.name()) + "]";
        }
        if (Construct.of(term) instanceof Cases cases) {
            StringBuilder text = new StringBuilder("(");
            for (Branch branch : cases.branches()) {
                branch.condition()
                        .ifPresent(condition ->
                                text.append(doubles.translate(condition) + " ? " + of(branch.value()) + " : "));
            }
            return text + cases.otherwise().map(this::of).orElse("null") + ")";
        }
        return term instanceof Root root ? of(root.radicand()) + ".sqrt()" : ofOperation((Application<?>) term);
    }

    private String ofOperation(Application<?> operation) {
        String name = ((Symbol<?>) Attribution.strip(operation.head())).name();
        String method = METHODS.getOrDefault(name, name);
        List<Expr<?>> operands = operation.arguments();
        if (operands.size() == 1) {
            return of(operands.get(0)) + (Set.of("add", "multiply").contains(method) ? "" : "." + method + "()");
        }
        // A double has no methods, so the chain of calls starts at the first operand that is a Gradient.
        int first = 0;
        while (!varies(operands.get(first))) {
            first++;
        }
        StringBuilder text = new StringBuilder(of(operands.get(first)));
        if (first > 0 && method.equals("pow")) {
            return "Gradient.pow(" + doubles.translate(operands.get(0)) + ", " + text + ")";
        }
        if (first > 0 && (method.equals("subtract") || method.equals("divide"))) {
            return text + (method.equals("subtract") ? ".negate().add(" : ".reciprocal().multiply(")
                    + doubles.translate(operands.get(0)) + ")";
        }
        for (int i = 0; i < operands.size(); i++) {
            Expr<?> operand = operands.get(i);
            if (i != first) {
                text.append("." + method + "(" + (varies(operand) ? of(operand) : doubles.translate(operand)) + ")");
            }
        }
        return text.toString();
    }
}
