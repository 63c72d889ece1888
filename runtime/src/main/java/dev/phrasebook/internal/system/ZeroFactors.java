package dev.phrasebook.internal.system;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.internal.eval.Arithmetic;
import java.util.BitSet;

/**
 * Prevents 0 times infinity in the derivative of a root of a product. In {@code sqrt(g * h)} at h = 0, the root's slope
 * is infinite and the product's slope in g is 0, so the chain rule would give NaN. But g has no effect there, and the
 * derivative is 0. So under a root or a fractional power, each factor's slope gets the condition that the other factor
 * is not 0.
 */
final class ZeroFactors {
    private final Graph graph;

    /** By node id: whether the node is the operand of a root, or a factor or dividend within such an operand. */
    private final BitSet isUnderRoot = new BitSet();

    ZeroFactors(Graph graph) {
        this.graph = graph;
        for (int id = graph.size() - 1; id >= 0; id--) {
            Node node = graph.node(id);
            boolean isProduct = node.isOf(Arithmetic.MULTIPLY);
            if (isRoot(node)
                    || (isUnderRoot.get(id) && (isProduct || node.isOf(Arithmetic.DIVIDE) || node.isNegation()))) {
                isUnderRoot.set(node.operand(0).id);
                if (isProduct) {
                    isUnderRoot.set(node.operand(1).id);
                }
            }
        }
    }

    /**
     * Returns the condition for an operand to affect its node: the other factor if that must not be 0, or else true.
     */
    Node conditionFor(Node node, int operand) {
        boolean hasOtherFactor = node.isOf(Arithmetic.MULTIPLY) || (node.isOf(Arithmetic.DIVIDE) && operand == 1);
        if (!isUnderRoot.get(node.id) || !hasOtherFactor) {
            return graph.one;
        }
        Node other = node.operand(1 - operand);
        if (other.isConstant()) {
            return other.is(0) ? graph.zero : graph.one;
        }
        // A square gets no condition: its factors are 0 together, and sqrt(x * x) has no slope of 0 there.
        return other.equals(node.operand(operand)) ? graph.one : other;
    }

    /** Whether the node is a root, or a power whose exponent may be between 0 and 1. */
    private static boolean isRoot(Node node) {
        if (!(node.operation instanceof Operation.Binary binary)) {
            return false;
        }
        Node exponent = node.operand(1);
        return binary.operator().equals(Arith1.ROOT)
                || (binary.operator().equals(Arith1.POWER)
                        && (!exponent.isConstant() || (exponent.value() > 0 && exponent.value() < 1)));
    }
}
