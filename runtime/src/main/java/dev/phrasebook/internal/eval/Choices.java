package dev.phrasebook.internal.eval;

import dev.phrasebook.math.Branch;
import dev.phrasebook.math.Cases;
import dev.phrasebook.math.Chain;
import dev.phrasebook.model.Application;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Translates the constructs that evaluate only some of their parts: piecewise definitions, chains of comparisons, and
 * the short-circuit operators "and", "or", "nand" and "nor".
 */
final class Choices {
    private final Translation translation;
    private final Output out;

    Choices(Translation translation) {
        this.translation = translation;
        this.out = translation.out;
    }

    /** Translates {@code a < b < c} as {@code a < b && b < c}, but computes b only once. */
    Operand of(Chain chain) {
        int mark = out.mark();
        List<Operand> members = new ArrayList<>();
        chain.members().forEach(member -> members.add(translation.value(member)));
        List<Supplier<Operand>> links = IntStream.range(1, members.size())
                .<Supplier<Operand>>mapToObj(
                        i -> () -> translation.apply(chain.relation(), members.subList(i - 1, i + 1)))
                .toList();
        return out.settle(mark, shortCircuit(false, false, links));
    }

    /** Translates a piecewise definition. The first case whose condition holds gives the value, or NaN if none does. */
    Operand of(Cases cases) {
        int mark = out.mark();
        List<Operand> conditions = new ArrayList<>();
        List<Operand> values = new ArrayList<>();
        List<Output.Case> lines = new ArrayList<>();
        for (Branch branch : cases.branches()) {
            branch.condition()
                    .ifPresent(condition -> lines.add(new Output.Case(
                            recording(conditions, () -> translation.value(condition)),
                            true,
                            recording(values, () -> translation.value(branch.value())))));
        }
        Operand result = out.firstThatHolds(
                lines,
                recording(
                        values, () -> cases.otherwise().map(translation::value).orElse(Operand.NAN.asTruth(true))));
        // If the conditions up to the first true one are exact constants, the chosen case is known at translation time,
        // and its value can stay exact.
        int chosen = 0;
        while (chosen < conditions.size() && conditions.get(chosen).isKnownToBe(false)) {
            chosen++;
        }
        boolean isKnown = chosen == conditions.size() || conditions.get(chosen).isKnownToBe(true);
        return out.settle(mark, isKnown && values.get(chosen).exact() != null ? values.get(chosen) : result)
                .asTruth(!cases.branches().isEmpty() && values.stream().allMatch(Operand::isTruth));
    }

    /**
     * Translates a short-circuit operator. For "and", both flags are false; for "nor", {@code deciding} is true and
     * {@code outcome} is false.
     *
     * @param deciding the truth value of an operand that stops the evaluation
     * @param outcome the result in that event. Otherwise the result is the opposite
     */
    Operand ofLogic(Application<?> node, boolean deciding, boolean outcome) {
        return shortCircuit(
                deciding,
                outcome,
                node.arguments().stream()
                        .<Supplier<Operand>>map(operand -> () -> translation.value(operand))
                        .toList());
    }

    /** Evaluates the operands in order until one has the deciding truth value. See {@link #ofLogic} for the flags. */
    private Operand shortCircuit(boolean deciding, boolean outcome, List<Supplier<Operand>> operands) {
        int mark = out.mark();
        List<Operand> values = new ArrayList<>();
        List<Output.Case> lines = new ArrayList<>();
        operands.forEach(operand ->
                lines.add(new Output.Case(recording(values, operand), deciding, () -> Operand.truth(outcome))));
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

    /** Wraps a supplier so that its result is also added to the list. */
    private static Supplier<Operand> recording(List<Operand> recorded, Supplier<Operand> operand) {
        return () -> {
            Operand value = operand.get();
            recorded.add(value);
            return value;
        };
    }
}
