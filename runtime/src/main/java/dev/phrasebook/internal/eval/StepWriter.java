package dev.phrasebook.internal.eval;

import dev.phrasebook.internal.eval.Instruction.Binary;
import dev.phrasebook.internal.eval.Instruction.Call;
import dev.phrasebook.internal.eval.Instruction.Jump;
import dev.phrasebook.internal.eval.Instruction.JumpIf;
import dev.phrasebook.internal.eval.Instruction.Move;
import dev.phrasebook.internal.eval.Instruction.Unary;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Emits the bytecode for a program's steps into one method. Variables are only indices here, so no name from the input
 * ever reaches the bytecode.
 */
final class StepWriter {
    /** The local variable that holds the array of parameters. */
    static final int PARAMETERS = 1;

    /** In a segment, the local variable that holds the shared array. */
    private static final int SHARED = 2;

    /** Where the method keeps each register: in a local variable, or in a slot of the array that segments share. */
    interface RegisterLocations {
        /** The register's local variable, or -1 if the register is in the shared array. */
        int localOf(int register);

        int slotOf(int register);
    }

    /** Keeps every register in a local variable, for a program that is compiled as one method. */
    static final RegisterLocations ALL_LOCAL = new RegisterLocations() {
        @Override
        public int localOf(int register) {
            return PARAMETERS + 1 + 2 * register;
        }

        @Override
        public int slotOf(int register) {
            throw new IllegalStateException("a whole program has no shared array");
        }
    };

    private final HiddenClass owner;
    private final MethodVisitor code;
    private final RegisterLocations locations;
    private final Set<Integer> jumpTargets;
    private final Map<Integer, Label> labels = new TreeMap<>();

    /** The jump targets are the indices of the steps that need a label. */
    StepWriter(HiddenClass owner, MethodVisitor code, Set<Integer> jumpTargets, RegisterLocations locations) {
        this.owner = owner;
        this.code = code;
        this.jumpTargets = jumpTargets;
        this.locations = locations;
    }

    /** Estimates the size of a step's bytecode, in units of one simple step. Each argument of a call adds one. */
    static int weight(Instruction step) {
        return step instanceof Call call ? 1 + call.operands().size() : 1;
    }

    Label labelOf(int step) {
        return labels.computeIfAbsent(step, unused -> new Label());
    }

    /** The steps that have a label, including those outside this method that it jumps to. */
    Set<Integer> labelled() {
        return labels.keySet();
    }

    void write(List<Instruction> steps, int from, int to) {
        for (int i = from; i < to; i++) {
            if (jumpTargets.contains(i)) {
                code.visitLabel(labelOf(i));
            }
            write(steps.get(i));
        }
        code.visitLabel(labelOf(to));
    }

    void push(Operand operand) {
        if (operand.kind() == Operand.Kind.CONSTANT) {
            code.visitLdcInsn(operand.constant());
        } else if (operand.kind() == Operand.Kind.PARAMETER) {
            pushElement(PARAMETERS, operand.index());
        } else if (locations.localOf(operand.index()) < 0) {
            pushElement(SHARED, locations.slotOf(operand.index()));
        } else {
            code.visitVarInsn(Opcodes.DLOAD, locations.localOf(operand.index()));
        }
    }

    private void pushElement(int array, int index) {
        code.visitVarInsn(Opcodes.ALOAD, array);
        code.visitLdcInsn(index);
        code.visitInsn(Opcodes.DALOAD);
    }

    private void write(Instruction step) {
        if (step instanceof Binary binary) {
            store(binary.target(), () -> binary(binary));
        } else if (step instanceof Unary unary) {
            store(unary.target(), () -> unary(unary));
        } else if (step instanceof Move move) {
            store(move.target(), () -> push(move.source()));
        } else if (step instanceof Call call) {
            store(call.target(), () -> call(call));
        } else if (step instanceof JumpIf jump) {
            push(jump.condition());
            code.visitInsn(Opcodes.DCONST_0);
            code.visitInsn(Opcodes.DCMPL);
            code.visitJumpInsn(jump.truth() ? Opcodes.IFNE : Opcodes.IFEQ, labelOf(jump.destination().index));
        } else {
            code.visitJumpInsn(Opcodes.GOTO, labelOf(((Jump) step).destination().index));
        }
    }

    private void unary(Unary step) {
        owner.load(code, step.function(), DoubleUnaryOperator.class);
        push(step.operand());
        invoke(DoubleUnaryOperator.class, "applyAsDouble", "(D)D");
    }

    private void binary(Binary step) {
        if (step.function() instanceof Arithmetic arithmetic) {
            push(step.left());
            push(step.right());
            code.visitInsn(arithmetic.opcode);
        } else {
            owner.load(code, step.function(), DoubleBinaryOperator.class);
            push(step.left());
            push(step.right());
            invoke(DoubleBinaryOperator.class, "applyAsDouble", "(DD)D");
        }
    }

    private void call(Call step) {
        owner.load(code, step.function(), JavaFunction.class);
        code.visitInsn(Opcodes.DUP);
        invoke(JavaFunction.class, "borrowArguments", "()[D");
        for (int i = 0; i < step.operands().size(); i++) {
            code.visitInsn(Opcodes.DUP);
            code.visitLdcInsn(i);
            push(step.operands().get(i));
            code.visitInsn(Opcodes.DASTORE);
        }
        invoke(JavaFunction.class, "call", "([D)D");
    }

    private void invoke(Class<?> type, String method, String descriptor) {
        code.visitMethodInsn(
                type.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL,
                Type.getInternalName(type),
                method,
                descriptor,
                type.isInterface());
    }

    /** Emits code that sets a register. The runnable emits the code that pushes the value. */
    private void store(int register, Runnable value) {
        if (locations.localOf(register) < 0) {
            code.visitVarInsn(Opcodes.ALOAD, SHARED);
            code.visitLdcInsn(locations.slotOf(register));
            value.run();
            code.visitInsn(Opcodes.DASTORE);
        } else {
            value.run();
            code.visitVarInsn(Opcodes.DSTORE, locations.localOf(register));
        }
    }
}
