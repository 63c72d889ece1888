package dev.phrasebook.internal.eval;

import dev.phrasebook.eval.CompiledFormula;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Compiles the program of one formula to JVM code: as one method if it fits, and otherwise as {@link Segments}. */
final class ProgramCompiler {
    /** HotSpot never JIT-compiles a method with more bytes than this. */
    private static final int LONGEST_METHOD = 8_000;

    /** More steps than this cannot fit in {@link #LONGEST_METHOD}, even if each takes the fewest bytes possible. */
    private static final int MOST_STEPS_IN_METHOD = 1_600;

    private ProgramCompiler() {}

    static CompiledFormula compile(Program program, List<String> parameters) {
        return inOneMethod(program, parameters)
                .orElseGet(() -> new SegmentedFormula(parameters, SegmentCompiler.compile(program)));
    }

    private static Optional<CompiledFormula> inOneMethod(Program program, List<String> parameters) {
        List<Instruction> steps = program.steps();
        if (steps.stream().mapToLong(StepWriter::weight).sum() > MOST_STEPS_IN_METHOD) {
            return Optional.empty();
        }
        HiddenClass formula = new HiddenClass(GeneratedFormula.class);
        MethodVisitor code = formula.method("apply", "([D)D");
        requireCount(code, parameters.size());
        StepWriter writer = new StepWriter(formula, code, program.jumpTargets(), StepWriter.ALL_LOCAL);
        writer.write(steps, 0, steps.size());
        writer.push(program.results().get(0));
        code.visitInsn(Opcodes.DRETURN);
        Label end = new Label();
        code.visitLabel(end);
        if (end.getOffset() > LONGEST_METHOD) {
            return Optional.empty();
        }
        HiddenClass.end(code);
        return Optional.of((CompiledFormula) formula.instantiate(parameters));
    }

    /** Emits the check that the array of arguments has the right length. */
    private static void requireCount(MethodVisitor code, int count) {
        Label fits = new Label();
        code.visitVarInsn(Opcodes.ALOAD, StepWriter.PARAMETERS);
        code.visitInsn(Opcodes.ARRAYLENGTH);
        code.visitLdcInsn(count);
        code.visitJumpInsn(Opcodes.IF_ICMPEQ, fits);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitVarInsn(Opcodes.ALOAD, StepWriter.PARAMETERS);
        code.visitMethodInsn(
                Opcodes.INVOKEVIRTUAL,
                Type.getInternalName(GeneratedFormula.class),
                "wrongCount",
                "([D)" + Type.getDescriptor(IllegalArgumentException.class),
                false);
        code.visitInsn(Opcodes.ATHROW);
        code.visitLabel(fits);
    }
}
