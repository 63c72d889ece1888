package dev.phrasebook.internal.eval;

import dev.phrasebook.internal.eval.Instruction.Place;
import dev.phrasebook.math.Branch;
import dev.phrasebook.math.Cases;
import dev.phrasebook.math.Chain;
import dev.phrasebook.model.Application;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Writes what computes only some of its operands: cases, chains, and "and" and "or". */
final class Choices {
    private final Translation translation;
    private final ProgramBuilder out;

    Choices(Translation translation) {
        this.translation = translation;
        this.out = translation.out;
    }

    /** Each member is computed once, though it stands in two links. */
    Operand of(Chain chain) {
        int mark = out.mark();
        List<Operand> members = new ArrayList<>();
        chain.members().forEach(member -> members.add(translation.value(member)));
        List<Supplier<Operand>> links = IntStream.range(1, members.size())
                .<Supplier<Operand>>mapToObj(
                        i -> () -> translation.apply(chain.relation(), members.subList(i - 1, i + 1)))
                .toList();
        return out.settle(mark, untilOneIs(false, false, links));
    }

    /** The first case that holds counts, and none gives NaN. */
    Operand of(Cases cases) {
        int mark = out.mark();
        Place end = new Place();
        boolean allAreTruths = !cases.branches().isEmpty();
        // While the conditions are exact, the case that holds is known now, and keeps any exact value.
        boolean isUndecided = true;
        Operand known = null;
        for (Branch branch : cases.branches()) {
            if (branch.condition().isPresent()) {
                Place next = new Place();
                Operand condition = out.jumpIf(
                        false, () -> translation.value(branch.condition().get()), next);
                Operand value = translation.value(branch.value());
                known = isUndecided && condition.isKnownToBe(true) ? value : known;
                isUndecided &= condition.isKnownToBe(false);
                allAreTruths &= out.move(mark, value).isTruth();
                out.release(mark);
                out.jump(end);
                out.arrive(next);
            }
        }
        Operand otherwise = cases.otherwise().map(translation::value).orElse(Operand.NAN.asTruth(true));
        Operand result = out.move(mark, otherwise);
        out.arrive(end);
        known = isUndecided ? otherwise : known;
        return out.settle(mark, known != null && known.exact() != null ? known : result)
                .asTruth(allAreTruths && result.isTruth());
    }

    /** For "and", false decides and gives false. For "nor", true decides and gives false. */
    Operand ofLogic(Application<?> node, boolean deciding, boolean outcome) {
        return untilOneIs(
                deciding,
                outcome,
                node.arguments().stream()
                        .<Supplier<Operand>>map(operand -> () -> translation.value(operand))
                        .toList());
    }

    /** Gives the outcome at the first operand that has the deciding truth, and computes no more. Otherwise it gives the opposite. */
    private Operand untilOneIs(boolean deciding, boolean outcome, List<Supplier<Operand>> operands) {
        int mark = out.mark();
        Operand result = out.move(mark, Operand.truth(outcome));
        Place end = new Place();
        boolean allAreExact = true;
        boolean isDecided = false;
        for (Supplier<Operand> operand : operands) {
            Operand value = out.jumpIf(deciding, operand, end);
            allAreExact &= value.exact() != null;
            isDecided |= value.isKnownToBe(deciding);
        }
        out.set(result, Operand.truth(!outcome));
        out.arrive(end);
        return allAreExact ? out.settle(mark, Operand.truth(isDecided == outcome)) : result;
    }
}
