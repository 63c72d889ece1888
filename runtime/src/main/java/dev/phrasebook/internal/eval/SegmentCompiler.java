package dev.phrasebook.internal.eval;

import dev.phrasebook.internal.eval.Segments.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Compiles a program to {@link Segments}. Each instance writes the method for one segment. That method can be entered
 * at its first step or at any jump target within it. To jump out of the segment, it returns the index of the next step.
 */
public final class SegmentCompiler implements StepWriter.RegisterLocations {
    /** The local variable that holds the step to start at. The registers use the local variables after it. */
    private static final int FROM = 3;

    private final List<Instruction> steps;
    private final SegmentLayout layout;
    private final int from;
    private final int to;
    /** The local variable of each register that only this segment uses. A double takes two. */
    private final Map<Integer, Integer> locals = new LinkedHashMap<>();

    private SegmentCompiler(List<Instruction> steps, SegmentLayout layout, int segment) {
        this.steps = steps;
        this.layout = layout;
        this.from = layout.startOf(segment);
        this.to = layout.startOf(segment + 1);
        for (Instruction step : steps.subList(from, to)) {
            step.forEachRegister(register -> {
                if (!layout.isShared(register)) {
                    locals.putIfAbsent(register, FROM + 1 + 2 * locals.size());
                }
            });
        }
    }

    public static Segments compile(Program given) {
        Program program = withResultsInOwnRegisters(given);
        SegmentLayout layout = new SegmentLayout(program);
        NavigableSet<Integer> jumpTargets = program.jumpTargets();
        Segment[] segments = new Segment[program.steps().size()];
        for (int i = 0; i < layout.segments(); i++) {
            SegmentCompiler compiler = new SegmentCompiler(program.steps(), layout, i);
            Arrays.fill(
                    segments,
                    compiler.from,
                    compiler.to,
                    compiler.write(jumpTargets.subSet(compiler.from, compiler.to)));
        }
        return new Segments(segments, layout.slots());
    }

    @Override
    public int localOf(int register) {
        return locals.getOrDefault(register, -1);
    }

    @Override
    public int slotOf(int register) {
        return layout.slotOf(register);
    }

    /** Generates this segment's class. The entries are the jump targets within the segment. */
    private Segment write(Set<Integer> entries) {
        HiddenClass segment = new HiddenClass(Segment.class);
        MethodVisitor code = segment.method("run", "([D[DI)I");
        StepWriter writer = new StepWriter(segment, code, entries, this);
        if (!entries.isEmpty()) {
            // Initialize every local, since the verifier cannot tell that one which a jump skips is never read.
            for (int local : locals.values()) {
                code.visitInsn(Opcodes.DCONST_0);
                code.visitVarInsn(Opcodes.DSTORE, local);
            }
            Label first = new Label();
            code.visitVarInsn(Opcodes.ILOAD, FROM);
            code.visitLookupSwitchInsn(
                    first,
                    entries.stream().mapToInt(Integer::intValue).toArray(),
                    entries.stream().map(writer::labelOf).toArray(Label[]::new));
            code.visitLabel(first);
        }
        writer.write(steps, from, to);
        continueAt(to, code);
        for (int step : writer.labelled()) {
            if (step < from || step > to) {
                code.visitLabel(writer.labelOf(step));
                continueAt(step, code);
            }
        }
        HiddenClass.end(code);
        return (Segment) segment.instantiate();
    }

    /** Emits code that leaves the segment, returning the step at which the program continues. */
    private static void continueAt(int step, MethodVisitor code) {
        code.visitLdcInsn(step);
        code.visitInsn(Opcodes.IRETURN);
    }

    /** Gives each result a register of its own, by copying those that are constants, parameters or repeated. */
    private static Program withResultsInOwnRegisters(Program program) {
        List<Instruction> steps = new ArrayList<>(program.steps());
        List<Operand> results = new ArrayList<>();
        int registers = program.registers();
        BitSet isResult = new BitSet();
        for (Operand result : program.results()) {
            if (result.kind() == Operand.Kind.REGISTER && !isResult.get(result.index())) {
                isResult.set(result.index());
                results.add(result);
            } else {
                steps.add(new Instruction.Move(registers, result));
                results.add(Operand.register(registers++));
            }
        }
        return new Program(steps, registers, results);
    }
}
