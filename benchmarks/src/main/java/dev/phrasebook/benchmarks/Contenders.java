package dev.phrasebook.benchmarks;

import dev.phrasebook.Format;
import dev.phrasebook.benchmarks.RightHandSides.Side;
import dev.phrasebook.eval.CompiledFormula;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import net.objecthunter.exp4j.Expression;
import net.objecthunter.exp4j.ExpressionBuilder;
import net.objecthunter.exp4j.function.Function;
import net.objecthunter.exp4j.operator.Operator;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.JSBML;

/**
 * The evaluators that Phrasebook is compared with: javac, exp4j and JSBML. Each does as much as it can before timing
 * starts.
 */
final class Contenders {
    private static final List<Operator> EXP4J_OPERATORS = List.of(
            relation("==", (a, b) -> a == b ? 1 : 0),
            relation("<", (a, b) -> a < b ? 1 : 0),
            relation("<=", (a, b) -> a <= b ? 1 : 0),
            relation(">", (a, b) -> a > b ? 1 : 0),
            relation(">=", (a, b) -> a >= b ? 1 : 0),
            relation("&&", (a, b) -> a * b));

    private static final Function EXP4J_CHOICE = new Function("choose", 3) {
        @Override
        public double apply(double... values) {
            return values[0] != 0 ? values[1] : values[2];
        }
    };

    private Contenders() {}

    /** Compiles each formula with javac to a class of its own, as {@code Evaluator.compile} does. */
    static List<CompiledFormula> byJavac(List<Side> sides) throws IOException, ReflectiveOperationException {
        StringBuilder source = new StringBuilder("import static java.lang.Math.*;\npublic class Sides {\n");
        for (int i = 0; i < sides.size(); i++) {
            source.append(
                    "public static class F%d implements %s { public double apply(double... v) { return %s; } public java.util.List<String> parameters() { return null; } }\n"
                            .formatted(
                                    i,
                                    CompiledFormula.class.getName(),
                                    new FormulaText(sides.get(i).names(), FormulaText.Syntax.JAVA)
                                            .translate(sides.get(i).formula())));
        }
        List<String> classes =
                IntStream.range(0, sides.size()).mapToObj(i -> "Sides$F" + i).toList();
        return Javac.instantiate("Sides", source.append("}").toString(), classes).stream()
                .map(CompiledFormula.class::cast)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Builds an exp4j expression. Its variables are set once here, not on each call. */
    static DoubleSupplier byExp4j(Side side) {
        Map<String, Double> values = new HashMap<>();
        IntStream.range(0, side.names().size()).forEach(i -> values.put("v" + i, side.arguments()[i]));
        Expression expression = new ExpressionBuilder(
                        new FormulaText(side.names(), FormulaText.Syntax.EXP4J).translate(side.formula()))
                .operator(EXP4J_OPERATORS)
                .function(EXP4J_CHOICE)
                .variables(values.keySet())
                .build()
                .setVariables(values);
        return expression::evaluate;
    }

    /** Returns false if exp4j throws on the formula, as it does for a division by zero. */
    static boolean exp4jHasValue(Side side) {
        try {
            double unused = byExp4j(side).getAsDouble();
            return true;
        } catch (ArithmeticException refused) {
            return false;
        }
    }

    static DoubleSupplier byJsbml(Side side) throws XMLStreamException {
        ASTNode tree = JSBML.readMathMLFromString("<?xml version='1.0'?>"
                + Workload.PHRASEBOOK.write(side.formula().withoutAttributions(), Format.MATHML));
        JsbmlWalker walker = new JsbmlWalker(side.values());
        return () -> walker.of(tree);
    }

    private static Operator relation(String sign, DoubleBinaryOperator holds) {
        return new Operator(sign, 2, true, Operator.PRECEDENCE_ADDITION - 1) {
            @Override
            public double apply(double... values) {
                return holds.applyAsDouble(values[0], values[1]);
            }
        };
    }
}
