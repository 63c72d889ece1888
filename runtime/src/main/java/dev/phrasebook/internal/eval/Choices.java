package dev.phrasebook.internal.eval;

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
    private final Output out;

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
        List<Operand> conditions = new ArrayList<>();
        List<Operand> values = new ArrayList<>();
        List<Output.Case> lines = new ArrayList<>();
        for (Branch branch : cases.branches()) {
            branch.condition()
                    .ifPresent(condition -> lines.add(new Output.Case(
                            noting(conditions, () -> translation.value(condition)),
                            true,
                            noting(values, () -> translation.value(branch.value())))));
        }
        Operand result = out.firstThatHolds(
                lines,
                noting(values, () -> cases.otherwise().map(translation::value).orElse(Operand.NAN.asTruth(true))));
        // While the conditions are exact, the case that holds is known now, and keeps any exact value.
        int chosen = 0;
        while (chosen < conditions.size() && conditions.get(chosen).isKnownToBe(false)) {
            chosen++;
        }
        boolean isKnown = chosen == conditions.size() || conditions.get(chosen).isKnownToBe(true);
        return out.settle(mark, isKnown && values.get(chosen).exact() != null ? values.get(chosen) : result)
                .asTruth(!cases.branches().isEmpty() && values.stream().allMatch(Operand::isTruth));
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
        List<Operand> values = new ArrayList<>();
        List<Output.Case> lines = new ArrayList<>();
        operands.forEach(
                operand -> lines.add(new Output.Case(noting(values, operand), deciding, () -> Operand.truth(outcome))));
        Operand result = out.firstThatHolds(lines, () -> Operand.truth(!outcome));
        boolean isDecided = false;
        for (Operand value : values) {
            if (value.exact() == null) {
                return result.asTruth(true);
            }
            isDecided |= value.isKnownToBe(deciding);
        }
        return out.settle(mark, Operand.truth(isDecided == outcome));
    }

    /** Adds what the supplier gives to the list. */
    private static Supplier<Operand> noting(List<Operand> noted, Supplier<Operand> operand) {
        return () -> {
            Operand value = operand.get();
            noted.add(value);
            return value;
        };
    }
}
