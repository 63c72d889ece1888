package dev.phrasebook.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class InstructionTest {
    private static final Operand R1 = Operand.register(1);
    private static final Operand R2 = Operand.register(2);

    private static List<Integer> registersOf(Instruction step) {
        List<Integer> registers = new ArrayList<>();
        step.forEachRegister(registers::add);
        return registers;
    }

    /** A register that is left out would become a local variable in one segment while another needs it. */
    @Test
    void everyStepListsTheRegistersThatItReadsAndSets() {
        Instruction.JumpTarget target = new Instruction.JumpTarget();
        JavaFunction function = new JavaFunction(3, values -> 0);
        assertThat(registersOf(new Instruction.Move(0, R1))).containsExactly(1, 0);
        assertThat(registersOf(new Instruction.Unary(0, Math::abs, R1))).containsExactly(1, 0);
        assertThat(registersOf(new Instruction.Binary(0, Arithmetic.ADD, R1, R2)))
                .containsExactly(1, 2, 0);
        assertThat(registersOf(new Instruction.Call(0, function, List.of(R2, Operand.parameter(5), Operand.NAN))))
                .containsExactly(2, 0);
        assertThat(registersOf(new Instruction.JumpIf(R1, true, target))).containsExactly(1);
        assertThat(registersOf(new Instruction.Jump(target))).isEmpty();
    }
}
