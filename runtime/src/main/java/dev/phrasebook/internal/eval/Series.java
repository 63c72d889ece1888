package dev.phrasebook.internal.eval;

import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.rounding1.Rounding1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.internal.eval.Output.Range;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.math.internal.UnsupportedNodes;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Translates a finite sum or product into a loop over a range of integers or over a listed set. */
final class Series {
    /**
     * The kinds of interval that are read as a range of integers. UNSPECIFIED comes from MathML 2's lower and upper
     * limits, and CLOSED from a MathML 3 {@code <interval>} that is used in their place.
     */
    private static final Set<Bounds.Kind> RANGES =
            Set.of(Bounds.Kind.INTEGERS, Bounds.Kind.UNSPECIFIED, Bounds.Kind.CLOSED);

    private final Translation translation;
    private final Output out;

    Series(Translation translation) {
        this.translation = translation;
        this.out = translation.out;
    }

    Operand of(SumOrProduct series) {
        int mark = out.mark();
        Optional<Bounds> bounds = series.domain().bounds(RANGES);
        Range range;
        if (bounds.isPresent()) {
            range = integersWithin(bounds.get());
        } else if (series.domain().set() instanceof dev.phrasebook.cd.set1.Set listed) {
            List<Operand> members = new ArrayList<>();
            listed.members().forEach(member -> members.add(translation.value(member)));
            range = new Range.Members(members);
        } else {
            return series.domain().set().equals(Set1.EMPTYSET) ? ofNoTerms(series) : refuse(series);
        }
        return out.settle(mark, out.loop(series.kind(), range, index -> term(series, index)))
                .asTruth(false);
    }

    private Range integersWithin(Bounds bounds) {
        int mark = out.mark();
        Operand lower = translation.value(bounds.lower());
        // Adding 0.0 turns the -0.0 of ceil(-0.5) into 0.0.
        Operand first = out.unary(mark, Rounding1.CEILING, end -> Math.ceil(end) + 0.0, lower);
        int next = out.mark();
        Operand upper = translation.value(bounds.upper());
        Operand exactCount = ExactArithmetic.countOfIntegers(lower, upper);
        return new Range.Integers(
                first,
                exactCount != null ? exactCount : out.binary(next, Set1.SIZE, Series::countOfIntegers, first, upper));
    }

    /** Writes the term for one index. If the series has a condition and that fails, the term is 0 or 1 instead. */
    private Operand term(SumOrProduct series, Operand index) {
        Supplier<Operand> term = () -> translation.apply(series.term().toFunction(), List.of(index));
        if (series.domain().condition().isEmpty()) {
            return term.get();
        }
        Expr<?> condition = Fns1.lambda(
                series.term().variables(), series.domain().condition().get());
        return out.firstThatHolds(
                List.of(new Output.Case(() -> translation.apply(condition, List.of(index)), true, term)),
                () -> ofNoTerms(series));
    }

    private Operand refuse(SumOrProduct series) {
        return translation.refusals.meaningless(LeadingSymbol.of(series.toExpr()) + " over "
                + (series.domain().isUnspecified()
                        ? "a condition with no range"
                        : UnsupportedNodes.describe(series.domain().set())));
    }

    /** Returns the value of an empty sum, 0, or of an empty product, 1. */
    private static Operand ofNoTerms(SumOrProduct series) {
        return Operand.constant(series.kind() == SumOrProduct.Kind.SUM ? 0 : 1);
    }

    private static double countOfIntegers(double first, double upper) {
        return Math.max(0, Math.floor(upper) - first + 1);
    }
}
