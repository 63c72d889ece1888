package dev.phrasebook.internal.eval;

import dev.phrasebook.eval.CompiledFormula;
import dev.phrasebook.internal.eval.SegmentedFormula.Segment;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Turns a program into JVM code: one method if it fits, and otherwise segments. */
final class ProgramCompiler {
    /** HotSpot never compiles a method of more bytes. */
    private static final int LONGEST_METHOD = 8_000;

    /** With the most that each step takes, so many fit. An operand of a call weighs as much as a step. */
    private static final int STEPS_IN_SEGMENT = 200;

    /** With the least that each takes, more do not. */
    private static final int MOST_STEPS_IN_METHOD = 1_600;

    /** The local variable of a segment that says where to start. */
    private static final int FROM = 3;

    private final Program program;
    private final List<Instruction> steps;
    private final NavigableSet<Integer> places = new TreeSet<>();

    private ProgramCompiler(Program program) {
        this.program = program;
        this.steps = program.steps();
        for (Instruction step : steps) {
            if (step instanceof Instruction.Jump jump) {
                places.add(jump.place().index);
            } else if (step instanceof Instruction.JumpIf jump) {
                places.add(jump.place().index);
            }
        }
    }

    static CompiledFormula compile(Program program, List<String> parameters) {
        ProgramCompiler compiler = new ProgramCompiler(program);
        return compiler.inOneMethod(parameters).orElseGet(() -> compiler.inSegments(parameters));
    }

    private Optional<CompiledFormula> inOneMethod(List<String> parameters) {
        if (steps.stream().mapToLong(ProgramCompiler::weight).sum() > MOST_STEPS_IN_METHOD) {
            return Optional.empty();
        }
        HiddenClass formula = new HiddenClass(GeneratedFormula.class);
        MethodVisitor code = formula.method("apply", "([D)D");
        requireCount(code, parameters.size());
        StepWriter writer = new StepWriter(formula, code, places, /* registersInArray= */ false);
        writer.write(steps, 0, steps.size());
        writer.push(program.result());
        code.visitInsn(Opcodes.DRETURN);
        Label end = new Label();
        code.visitLabel(end);
        if (end.getOffset() > LONGEST_METHOD) {
            return Optional.empty();
        }
        HiddenClass.end(code);
        return Optional.of((CompiledFormula) formula.instantiate(parameters));
    }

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

    private CompiledFormula inSegments(List<String> parameters) {
        Segment[] segments = new Segment[steps.size()];
        int from = 0;
        while (from < steps.size()) {
            int to = from;
            for (int weight = 0; to < steps.size() && weight < STEPS_IN_SEGMENT; to++) {
                weight += weight(steps.get(to));
            }
            Arrays.fill(segments, from, to, segment(from, to));
            from = to;
        }
        return new SegmentedFormula(parameters, program, segments);
    }

    /** It starts at its first step, or at any that is jumped to. A jump out of it returns where to go on. */
    private Segment segment(int from, int to) {
        HiddenClass segment = new HiddenClass(Segment.class);
        MethodVisitor code = segment.method("run", "([D[DI)I");
        Set<Integer> entries = places.subSet(from, to);
        StepWriter writer = new StepWriter(segment, code, entries, /* registersInArray= */ true);
        Label first = new Label();
        code.visitVarInsn(Opcodes.ILOAD, FROM);
        code.visitLookupSwitchInsn(
                first,
                entries.stream().mapToInt(Integer::intValue).toArray(),
                entries.stream().map(writer::labelOf).toArray(Label[]::new));
        code.visitLabel(first);
        writer.write(steps, from, to);
        goOnAt(to, code);
        for (int step : writer.labelled()) {
            if (step < from || step > to) {
                code.visitLabel(writer.labelOf(step));
                goOnAt(step, code);
            }
        }
        HiddenClass.end(code);
        return (Segment) segment.instantiate();
    }

    private static void goOnAt(int step, MethodVisitor code) {
        code.visitLdcInsn(step);
        code.visitInsn(Opcodes.IRETURN);
    }

    private static int weight(Instruction step) {
        return step instanceof Instruction.Call call ? 1 + call.operands().size() : 1;
    }
}
