package dev.phrasebook.internal.system;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.internal.eval.Arithmetic;
import java.util.BitSet;

/**
 * Finds the products under a root or a fractional power. While one factor of such a product is 0, the others have no effect on the root,
 * though the root's slope is infinite. So {@code sqrt(g * max(h, 0))} is flat in g for a negative h, and must not give 0 times infinity.
 */
final class ZeroFactors {
    private final Graph graph;

    /** By node id. */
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

    /** The condition under which an operand has an effect on its node: the factor that must not be 0, or else true. */
    Node conditionFor(Node node, int operand) {
        boolean hasOtherFactor = node.isOf(Arithmetic.MULTIPLY) || (node.isOf(Arithmetic.DIVIDE) && operand == 1);
        if (!isUnderRoot.get(node.id) || !hasOtherFactor) {
            return graph.one;
        }
        Node other = node.operand(1 - operand);
        if (other.isConstant()) {
            return other.is(0) ? graph.zero : graph.one;
        }
        // The two factors of a square are 0 together, and sqrt(x * x) is not flat there.
        return other.equals(node.operand(operand)) ? graph.one : other;
    }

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
