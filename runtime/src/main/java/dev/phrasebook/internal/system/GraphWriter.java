package dev.phrasebook.internal.system;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.eval.Arithmetic;
import dev.phrasebook.internal.eval.Instruction.JumpTarget;
import dev.phrasebook.internal.eval.Operand;
import dev.phrasebook.internal.eval.Output;
import dev.phrasebook.internal.eval.Output.Range;
import dev.phrasebook.internal.eval.Program;
import dev.phrasebook.internal.eval.ProgramBuilder;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.internal.system.Operation.Plain;
import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.model.internal.DeepStack;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes the program that computes some nodes of a graph, in the order of a {@link Schedule}. Each node gets its own
 * register. A conditional jump skips the nodes whose {@link Guard} does not hold.
 */
final class GraphWriter {
    private static final Operand ZERO = Operand.constant(0);

    private final Graph graph;
    private final ProgramBuilder out;
    /** By node id, the register of each node that has been written. */
    private final @Nullable Operand[] registers;

    private final Map<Node, List<Node>> neededByLoops = new HashMap<>();

    /**
     * For a nested guard, the register that says whether it and all its outer guards hold. Testing a guard then takes
     * one jump at any depth.
     */
    private final Map<Guard, Operand> holds = new HashMap<>();

    private GraphWriter(Graph graph, Limits limits, Remedies remedies) {
        this.graph = graph;
        this.out = new ProgramBuilder(limits, remedies);
        this.registers = new Operand[graph.size()];
    }

    static Program write(Graph graph, List<Node> results, Limits limits, Remedies remedies) {
        int loopDepth = 0;
        for (int id = 0; id < graph.size(); id++) {
            loopDepth = Math.max(loopDepth, graph.node(id).loopDepth);
        }
        GraphWriter writer = new GraphWriter(graph, limits, remedies);
        return writer.out.build(DeepStack.call(loopDepth, () -> writer.compute(results, null)));
    }

    /**
     * Writes the nodes that the results need, either in the body of the loop with this index, or outside all loops if
     * the index is null. Returns the operands that hold the results.
     */
    private List<Operand> compute(List<Node> results, @Nullable Node index) {
        Schedule schedule = new Schedule(graph, results, index, neededByLoops);
        Guard open = null;
        JumpTarget skipped = new JumpTarget();
        for (Schedule.Item item : schedule.items()) {
            Guard guard = item instanceof Node node ? schedule.guardOf(node) : null;
            if (guard == null || !guard.equals(open)) {
                out.placeHere(skipped);
                skipped = new JumpTarget();
                open = guard;
                if (guard != null) {
                    skipUnless(guard, skipped);
                }
            }
            if (item instanceof Node node) {
                registers[node.id] = write(node);
            } else {
                prepare((Guard) item);
            }
        }
        out.placeHere(skipped);
        return operandsOf(results);
    }

    /** Writes the steps that fill a nested guard's register in {@link #holds}. */
    private void prepare(Guard guard) {
        Guard outer = guard.outer();
        if (!outer.isAlways()) {
            Operand both = out.move(out.mark(), ZERO);
            JumpTarget end = new JumpTarget();
            skipUnless(outer, end);
            skipUnless(guard, end);
            out.set(both, Operand.constant(1));
            out.placeHere(end);
            holds.put(guard, both);
        }
    }

    private void skipUnless(Guard guard, JumpTarget skipped) {
        Operand both = holds.get(guard);
        if (both != null) {
            out.jumpIf(false, () -> both, skipped);
        } else if (!guard.isAlways()) {
            out.jumpIf(!guard.truth, () -> operandOf(guard.condition), skipped);
        }
    }

    private Operand write(Node node) {
        if (node.isLoop()) {
            return loop(node);
        }
        if (node.operation instanceof Operation.Total total) {
            return Operand.register(operandOf(node.operand(0)).index() + total.place());
        }
        List<Operand> operands = operandsOf(node.operands());
        if (node.operation instanceof Operation.Binary binary) {
            return out.binary(out.mark(), binary.function(), operands.get(0), operands.get(1));
        }
        if (node.operation instanceof Operation.Unary unary) {
            return out.unary(out.mark(), unary.function(), operands.get(0));
        }
        if (node.operation instanceof Operation.JavaCall call) {
            return onlyWhen(
                    node.reached(), () -> out.call(call.called(), call.code(), operands.subList(1, operands.size())));
        }
        return either(operands.get(0), () -> operands.get(1), operands.get(2));
    }

    private Operand loop(Node loop) {
        Node index = loop.operand(0);
        List<Operand> ends =
                operandsOf(index.operands().subList(1, index.operands().size()));
        Range range = index.operation == Plain.INTEGER_INDEX
                ? new Range.Integers(ends.get(0), ends.get(1))
                : new Range.Members(ends);
        if (loop.index == null) {
            // Each outermost loop gets the full limit on steps. Otherwise a Jacobian, which has more loops, could fail
            // where its system does not.
            out.loops.restartCount();
        }
        if (loop.operation == Plain.SUMS || loop.operation == Plain.PRODUCT_DERIVATIVES) {
            return totals(loop, range);
        }
        SumOrProduct.Kind kind = loop.operation == Plain.SUM ? SumOrProduct.Kind.SUM : SumOrProduct.Kind.PRODUCT;
        return onlyWhen(
                loop.reached(),
                () -> out.loop(kind, range, indexValue -> body(loop, indexValue).get(0)));
    }

    /** Writes a loop that accumulates several totals in consecutive registers, and returns the first of those. */
    private Operand totals(Node loop, Range range) {
        boolean isProduct = loop.operation == Plain.PRODUCT_DERIVATIVES;
        List<Operand> totals = new ArrayList<>();
        loop.operands().stream().skip(isProduct ? 2 : 1).forEach(term -> totals.add(out.move(out.mark(), ZERO)));
        Operand product = out.move(out.mark(), Operand.constant(1));
        JumpTarget end = new JumpTarget();
        out.jumpIf(false, () -> operandOf(loop.reached()), end);
        out.loops.forEach(range, product, indexValue -> {
            List<Operand> terms = body(loop, indexValue);
            if (isProduct) {
                multiplyIn(terms.get(0), terms.subList(1, terms.size()), product, totals);
            } else {
                for (int i = 0; i < totals.size(); i++) {
                    out.update(totals.get(i), Arithmetic.ADD, terms.get(i));
                }
            }
        });
        out.placeHere(end);
        return totals.get(0);
    }

    /** Multiplies the running product p by a factor f, and updates its derivatives by (p f)' = p' f + p f'. */
    private void multiplyIn(Operand factor, List<Operand> ofFactor, Operand product, List<Operand> ofProduct) {
        for (int i = 0; i < ofProduct.size(); i++) {
            out.update(ofProduct.get(i), Arithmetic.MULTIPLY, factor);
            out.update(
                    ofProduct.get(i),
                    Arithmetic.ADD,
                    out.binary(out.mark(), Arithmetic.MULTIPLY, product, ofFactor.get(i)));
        }
        out.update(product, Arithmetic.MULTIPLY, factor);
    }

    private List<Operand> body(Node loop, Operand indexValue) {
        Node index = loop.operand(0);
        registers[index.id] = indexValue;
        return compute(loop.operands().subList(1, loop.operands().size()), index);
    }

    /** Writes a value that is computed only if the condition holds, and is 0 otherwise. */
    private Operand onlyWhen(Node condition, Supplier<Operand> value) {
        return condition.equals(graph.one) ? value.get() : either(operandOf(condition), value, ZERO);
    }

    private Operand either(Operand condition, Supplier<Operand> ifTrue, Operand ifFalse) {
        return out.firstThatHolds(List.of(new Output.Case(() -> condition, true, ifTrue)), () -> ifFalse);
    }

    private List<Operand> operandsOf(List<Node> nodes) {
        List<Operand> operands = new ArrayList<>(nodes.size());
        nodes.forEach(node -> operands.add(operandOf(node)));
        return operands;
    }

    private Operand operandOf(Node node) {
        if (node.operation instanceof Operation.Input input) {
            return Operand.parameter(input.index());
        }
        return node.isConstant() ? Operand.constant(node.value()) : requireNonNull(registers[node.id]);
    }
}
