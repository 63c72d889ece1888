package dev.phrasebook.rewrite;

import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.math.internal.TermWalker;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the numbers, constants and free variables that occur on both sides of a rule. In the replacement, each of these
 * <em>fixed terms</em> is filled like a hole, with the term that it matched. So {@code ?v + 100 -> ?v + shift + 100}
 * keeps the units of 100 mV.
 */
final class FixedTerms {
    /** An occurrence of a fixed term, with the term that directly contains it. */
    private record Place(Expr<?> term, Expr<?> parent) {}

    /** Where a stand-in gets its value: from this occurrence, counted from 0, of a fixed term in the pattern. */
    private record Source(Expr<?> term, int occurrence) {}

    private final Set<String> holes;
    private final List<Place> inPattern;
    private final List<Place> inReplacement;
    private final Map<String, Source> sourceOfStandIn = new HashMap<>();
    private final Expr<?> template;

    FixedTerms(Pattern<?> pattern, Expr<?> replacement) {
        this.holes = pattern.holes();
        this.inPattern = placesIn(pattern.formula());
        this.inReplacement = placesIn(replacement);
        this.template =
                new Walk((term, parent) -> isKept(new Place(term, parent)) ? standInFor(term) : term).walk(replacement);
    }

    /** Returns the replacement, with a stand-in variable for each fixed term that is taken from the match. */
    Expr<?> template() {
        return template;
    }

    /** Returns the matched term for a stand-in of the template, or null if the name is not that of a stand-in. */
    @Nullable
    Expr<?> termFor(String name, Bindings bindings) {
        Source source = sourceOfStandIn.get(name);
        if (source == null) {
            return null;
        }
        List<Expr<?>> matched = bindings.matchedBy(source.term());
        return matched.isEmpty() ? source.term() : matched.get(Math.min(source.occurrence(), matched.size() - 1));
    }

    /**
     * Returns whether a fixed term of the replacement is taken from the match. It is if the pattern has it too, unless
     * it is a number that the replacement adds beside the old ones. In {@code ?v + 1 -> 1 / (?v + 1)}, the 1 in the sum
     * is the matched one, while the numerator is new and gets no units.
     */
    private boolean isKept(Place place) {
        List<Place> before = placesOf(place.term(), inPattern);
        List<Place> after = placesOf(place.term(), inReplacement);
        boolean isExtraNumber = NumberValues.isNumber(place.term())
                && after.size() > before.size()
                && !before.contains(place)
                && after.containsAll(before);
        return !before.isEmpty() && !isExtraNumber;
    }

    private Expr<?> standInFor(Expr<?> term) {
        long earlier = sourceOfStandIn.values().stream()
                .filter(source -> source.term().equals(term))
                .count();
        String name = VariableNames.standIn(sourceOfStandIn.size());
        sourceOfStandIn.put(name, new Source(term, Math.toIntExact(earlier)));
        return Variables.any(name);
    }

    private static List<Place> placesOf(Expr<?> term, List<Place> places) {
        return places.stream().filter(place -> place.term().equals(term)).toList();
    }

    private List<Place> placesIn(Expr<?> side) {
        List<Place> places = new ArrayList<>();
        new Walk((term, parent) -> {
                    places.add(new Place(term, parent));
                    return term;
                })
                .walk(side);
        return places;
    }

    /** Replaces each fixed term of one side of the rule. */
    private final class Walk extends TermWalker<Expr<?>> {
        private final BiFunction<Expr<?>, Expr<?>, Expr<?>> replacement;

        /** Makes a walk whose function gets each fixed term and its parent, and returns the term to put there. */
        Walk(BiFunction<Expr<?>, Expr<?>, Expr<?>> replacement) {
            this.replacement = replacement;
        }

        @Override
        protected Object contextOf(Expr<?> term) {
            return scope().snapshot();
        }

        @Override
        protected Expr<?> leave(Decomposition original, Part place, List<@Nullable Expr<?>> results) {
            Expr<?> term = original.term();
            return place.kind() == Part.Kind.TERM && isFixed(term)
                    ? replacement.apply(
                            term, enclosingTerms().skip(1).findFirst().orElse(term))
                    : original.rebuildWalked(results);
        }

        /**
         * Returns whether the term is a number, a constant or a free variable. One that the rule itself gives units or
         * annotations, such as 3 mV, does not count.
         */
        private boolean isFixed(Expr<?> term) {
            if (term instanceof Variable<?> variable) {
                return !holes.contains(variable.name()) && !scope().binds(variable.name());
            }
            return term.depth() == 0 || (NumberValues.isNumber(term) && !(term instanceof Attribution<?>));
        }
    }
}
