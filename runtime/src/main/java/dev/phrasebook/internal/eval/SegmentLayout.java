package dev.phrasebook.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Splits a program into segments, and decides where each register is stored. A register that only one segment uses is a
 * local variable there, which the JIT compiler can keep in a CPU register. Every other register has a slot in an array
 * that the segments share. The results have the first slots.
 */
public final class SegmentLayout {
    /**
     * A compromise: the JIT compiler stops inlining in a much longer method, and shorter segments pass more values
     * through the shared array.
     */
    public static final int STEPS_IN_SEGMENT = 150;

    private static final int NONE = -1;

    /** The first step of each segment, and then the end of the program. */
    private final List<Integer> starts = new ArrayList<>();

    /** For each register, its slot in the shared array, or {@link #NONE}. */
    private final int[] slots;

    private int slotCount;

    /** The results must be distinct registers. */
    SegmentLayout(Program program) {
        List<Instruction> steps = program.steps();
        int[] segmentOfStep = cut(steps);
        slots = new int[program.registers()];
        Arrays.fill(slots, NONE);
        program.results().forEach(result -> share(result.index()));

        // A loop may leave a segment and jump back into it, and local variables do not survive that.
        BitSet isEnteredAgain = new BitSet();
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i) instanceof Instruction.Branching jump
                    && jump.destination().index < i
                    && segmentOfStep[jump.destination().index] < segmentOfStep[i]) {
                isEnteredAgain.set(segmentOfStep[jump.destination().index]);
            }
        }

        int[] firstUser = new int[slots.length];
        Arrays.fill(firstUser, NONE);
        for (int i = 0; i < steps.size(); i++) {
            int segment = segmentOfStep[i];
            steps.get(i).forEachRegister(register -> {
                if (firstUser[register] == NONE) {
                    firstUser[register] = segment;
                }
                if (firstUser[register] != segment || isEnteredAgain.get(segment)) {
                    share(register);
                }
            });
        }
    }

    int segments() {
        return starts.size() - 1;
    }

    /** The first step of a segment. For the index after the last segment, it is the end of the program. */
    int startOf(int segment) {
        return starts.get(segment);
    }

    boolean isShared(int register) {
        return slots[register] != NONE;
    }

    int slotOf(int register) {
        return slots[register];
    }

    int slots() {
        return slotCount;
    }

    /** Fills {@link #starts}, and returns the segment of each step. */
    private int[] cut(List<Instruction> steps) {
        int[] segmentOfStep = new int[steps.size()];
        int weight = STEPS_IN_SEGMENT;
        for (int i = 0; i < steps.size(); i++) {
            if (weight >= STEPS_IN_SEGMENT) {
                starts.add(i);
                weight = 0;
            }
            weight += StepWriter.weight(steps.get(i));
            segmentOfStep[i] = starts.size() - 1;
        }
        starts.add(steps.size());
        return segmentOfStep;
    }

    private void share(int register) {
        if (slots[register] == NONE) {
            slots[register] = slotCount++;
        }
    }
}
