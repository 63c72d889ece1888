package dev.phrasebook.internal.eval;

import dev.phrasebook.internal.eval.Instruction.Binary;
import dev.phrasebook.internal.eval.Instruction.Call;
import dev.phrasebook.internal.eval.Instruction.Jump;
import dev.phrasebook.internal.eval.Instruction.JumpIf;
import dev.phrasebook.internal.eval.Instruction.Move;
import dev.phrasebook.internal.eval.Instruction.Unary;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * One or more formulas as a flat list of steps on registers. All calls are inlined, so running it needs no stack,
 * however deep the formulas are.
 *
 * @param registers how many registers the steps use
 * @param results where each formula's value is after the last step
 */
public record Program(List<Instruction> steps, int registers, List<Operand> results) {
    /** Returns the indices of the steps that are jumped to. */
    NavigableSet<Integer> jumpTargets() {
        NavigableSet<Integer> jumpTargets = new TreeSet<>();
        for (Instruction step : steps) {
            if (step instanceof Instruction.Branching jump) {
                jumpTargets.add(jump.destination().index);
            }
        }
        return jumpTargets;
    }

    /** Interprets the program, and returns its first result. For a single value this is faster than compiling. */
    public double run(double... parameters) {
        double[] values = new double[registers];
        int next = 0;
        while (next < steps.size()) {
            Instruction step = steps.get(next++);
            if (step instanceof Binary binary) {
                values[binary.target()] = binary.function()
                        .applyAsDouble(
                                binary.left().read(parameters, values),
                                binary.right().read(parameters, values));
            } else if (step instanceof Unary unary) {
                values[unary.target()] =
                        unary.function().applyAsDouble(unary.operand().read(parameters, values));
            } else if (step instanceof Move move) {
                values[move.target()] = move.source().read(parameters, values);
            } else if (step instanceof Call call) {
                double[] arguments = call.function().borrowArguments();
                Arrays.setAll(arguments, i -> call.operands().get(i).read(parameters, values));
                values[call.target()] = call.function().call(arguments);
            } else if (step instanceof JumpIf jump) {
                next = RealFunctions.isTrue(jump.condition().read(parameters, values)) == jump.truth()
                        ? jump.destination().index
                        : next;
            } else {
                next = ((Jump) step).destination().index;
            }
        }
        return results.get(0).read(parameters, values);
    }
}
