package dev.phrasebook.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.util.compilers.ASTNodeValue;
import org.sbml.jsbml.util.compilers.FormulaCompiler;

/**
 * Evaluates JSBML's tree through its compiler interface, for the operators of {@link FormulaText}. The superclass is
 * there only to implement the interface's other methods.
 */
final class JsbmlWalker extends FormulaCompiler {
    private final Map<String, Double> values;

    JsbmlWalker(Map<String, Double> values) {
        this.values = values;
    }

    double of(ASTNode node) {
        return node.compile(this).toDouble();
    }

    // spotless:off
    @Override public ASTNodeValue uMinus(ASTNode a) { return number(-of(a)); }
    @Override public ASTNodeValue abs(ASTNode a) { return number(Math.abs(of(a))); }
    @Override public ASTNodeValue floor(ASTNode a) { return number(Math.floor(of(a))); }
    @Override public ASTNodeValue exp(ASTNode a) { return number(Math.exp(of(a))); }
    @Override public ASTNodeValue ln(ASTNode a) { return number(Math.log(of(a))); }
    @Override public ASTNodeValue tanh(ASTNode a) { return number(Math.tanh(of(a))); }
    @Override public ASTNodeValue sqrt(ASTNode a) { return number(Math.sqrt(of(a))); }
    @Override public ASTNodeValue frac(ASTNode a, ASTNode b) { return number(of(a) / of(b)); }
    @Override public ASTNodeValue pow(ASTNode a, ASTNode b) { return number(Math.pow(of(a), of(b))); }
    @Override public ASTNodeValue eq(ASTNode a, ASTNode b) { return truth(of(a) == of(b)); }
    @Override public ASTNodeValue lt(ASTNode a, ASTNode b) { return truth(of(a) < of(b)); }
    @Override public ASTNodeValue leq(ASTNode a, ASTNode b) { return truth(of(a) <= of(b)); }
    @Override public ASTNodeValue gt(ASTNode a, ASTNode b) { return truth(of(a) > of(b)); }
    @Override public ASTNodeValue geq(ASTNode a, ASTNode b) { return truth(of(a) >= of(b)); }
    @Override public ASTNodeValue root(double degree, ASTNode a) { return number(Math.pow(of(a), 1 / degree)); }
    @Override public ASTNodeValue getConstantPi() { return number(Math.PI); }
    @Override public ASTNodeValue compile(String name) { return number(requireNonNull(values.get(name))); }
    @Override public ASTNodeValue compile(int value, String units) { return number(value); }
    @Override public ASTNodeValue compile(double value, String units) { return number(value); }
    @Override public ASTNodeValue compile(double digits, int exponent, String units) { return number(digits * Math.pow(10, exponent)); }
    @Override public ASTNodeValue plus(List<ASTNode> terms) { return fold(terms, Double::sum); }
    @Override public ASTNodeValue minus(List<ASTNode> terms) { return fold(terms, (a, b) -> a - b); }
    @Override public ASTNodeValue times(List<ASTNode> factors) { return fold(factors, (a, b) -> a * b); }
    @Override public ASTNodeValue and(List<ASTNode> claims) { return truth(claims.stream().allMatch(this::holds)); }
    // spotless:on

    @Override
    public ASTNodeValue piecewise(List<ASTNode> parts) {
        for (int i = 0; i < parts.size(); i += 2) {
            if (i + 1 == parts.size() || holds(parts.get(i + 1))) {
                return number(of(parts.get(i)));
            }
        }
        return number(Double.NaN);
    }

    private boolean holds(ASTNode claim) {
        return claim.compile(this).toBoolean();
    }

    private ASTNodeValue fold(List<ASTNode> operands, DoubleBinaryOperator operation) {
        double total = of(operands.get(0));
        for (int i = 1; i < operands.size(); i++) {
            total = operation.applyAsDouble(total, of(operands.get(i)));
        }
        return number(total);
    }

    private ASTNodeValue number(double value) {
        return new ASTNodeValue(value, this);
    }

    private ASTNodeValue truth(boolean value) {
        return new ASTNodeValue(value, this);
    }
}
