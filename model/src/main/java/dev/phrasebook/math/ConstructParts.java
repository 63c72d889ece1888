package dev.phrasebook.math;

import dev.phrasebook.math.internal.PartMapper;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Dispatches to the package-private {@code mapParts} method of each construct. As a method of the interface
 * {@link Construct} it would have to be public, and so part of the API.
 */
final class ConstructParts {
    private static final Map<Class<?>, BiFunction<Construct, PartMapper, Construct>> BY_CLASS = Map.ofEntries(
            row(Antiderivative.class, Antiderivative::mapParts),
            row(Approach.class, Approach::mapParts),
            row(Bounds.class, Bounds::mapParts),
            row(Branch.class, Branch::mapParts),
            row(Cases.class, Cases::mapParts),
            row(Chain.class, Chain::mapParts),
            row(Comprehension.class, Comprehension::mapParts),
            row(ConditionalBinding.class, ConditionalBinding::mapParts),
            row(DefiniteIntegral.class, DefiniteIntegral::mapParts),
            row(Extremum.class, Extremum::mapParts),
            row(FunctionCall.class, FunctionCall::mapParts),
            row(IndexedDerivative.class, IndexedDerivative::mapParts),
            row(LiftedOperator.class, LiftedOperator::mapParts),
            row(LimitAt.class, LimitAt::mapParts),
            row(OrdinaryDerivative.class, OrdinaryDerivative::mapParts),
            row(PartialDerivative.class, PartialDerivative::mapParts),
            row(Plain.class, Plain::mapParts),
            row(Quantification.class, Quantification::mapParts),
            row(RestrictedFunction.class, RestrictedFunction::mapParts),
            row(RestrictedQuantification.class, RestrictedQuantification::mapParts),
            row(Selection.class, Selection::mapParts),
            row(SumOrProduct.class, SumOrProduct::mapParts),

            // The digits and the exponent of a number are not terms.
            row(Quantity.class, (number, parts) -> number));

    private ConstructParts() {}

    static Construct map(Construct construct, PartMapper parts) {
        BiFunction<Construct, PartMapper, Construct> method = BY_CLASS.get(construct.getClass());
        if (method == null) {
            throw new IllegalArgumentException(construct.getClass().getName() + " does not state its parts");
        }
        return method.apply(construct, parts);
    }

    /** Returns the constructs that have a row here, so that a test can check that none is missing. */
    static Set<Class<?>> classes() {
        return BY_CLASS.keySet();
    }

    private static <C extends Construct> Map.Entry<Class<?>, BiFunction<Construct, PartMapper, Construct>> row(
            Class<C> type, BiFunction<C, PartMapper, C> mapParts) {
        return Map.entry(type, (construct, parts) -> mapParts.apply(type.cast(construct), parts));
    }
}
