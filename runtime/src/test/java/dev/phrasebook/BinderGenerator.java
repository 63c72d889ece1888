package dev.phrasebook;

import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Nests every construct that binds, with so few names that they clash in every way. */
final class BinderGenerator {
    /** Templates in Popcorn. V stands for a variable, W for one or two variables, and E for any object. */
    private static final List<String> SHAPES = List.of(
            "$f(E, E)",
            "lambda[W -> E]",
            "forall[W -> E ==> E]",
            "exists[W -> in(V, E) and E]",
            "$b[W -> E]",
            "sum(E, lambda[W -> E])",
            "sum(interval1.integer_interval(E, E), lambda[V -> E])",
            "product(set1.suchthat(E, lambda[V -> E]), lambda[V -> E])",
            "defint(interval1.oriented_interval(E, E), lambda[V -> E])",
            "defint(interval1.interval_cc(E, E), lambda[W -> E])",
            "defint(E..E, lambda[V -> E])",
            "int(lambda[W -> E])",
            "int(lambda[V -> E])(V)",
            "diff(lambda[V -> E])",
            "diff(lambda[V -> E])(V)",
            "nthdiff(E, lambda[V -> E])",
            "nthdiff(E, lambda[V -> E])(V)",
            "partialdiff([2], lambda[V, V -> E])",
            "partialdiff([1, 2], lambda[V, V -> E])",
            "partialdiff([1, 2], lambda[V, V -> E])(V, V)",
            "calculus1.partialdiffdegree([E, 1], E, lambda[V, V -> E])",
            "calculus1.partialdiffdegree([2, 1], 2 + 1, lambda[V, V -> E])(V, V)",
            "limit(E, limit1.null, lambda[V -> E])",
            "limit(E, limit1.above, lambda[V -> E])",
            "limit(E, limit1.both_sides, lambda[V -> E])",
            "set1.map(lambda[W -> E], E)",
            "set1.suchthat(E, lambda[W -> E])",
            "list1.suchthat(E, lambda[W -> E])",
            "list1.map(lambda[V -> E], set1.suchthat(E, lambda[V -> E]))",
            "max(set1.map(lambda[V -> E], E))",
            "fns2.apply_to_list(union, list1.map(lambda[W -> E], E))",
            "fns2.predicate_on_list(relation1.lt, list1.map(lambda[V -> E], E))",
            "fns1.restriction(lambda[W -> E], E)",
            "veccalc1.grad(lambda[W -> E])",
            "quant2.forallrestricted(E)[W -> E]",
            "quant2.existsrestricted(set1.suchthat(E, lambda[V -> E]))[W -> E]",
            "<urn:phrasebook:cd>binders.conditional(sum)[W -> <urn:phrasebook:cd>binders.bodies(E, E)]",
            "<urn:phrasebook:cd>binders.conditional(E)[W -> <urn:phrasebook:cd>binders.bodies(E, E)]");

    private static final Pattern HOLE = Pattern.compile("\\b[EVW]\\b");

    private BinderGenerator() {}

    static Arbitrary<Expr<?>> objects() {
        return Arbitraries.randomValue(BinderGenerator::next);
    }

    static Expr<?> next(Random random) {
        return Terms.popcorn(shape(random, 2));
    }

    private static String shape(Random random, int depth) {
        return HOLE.matcher(SHAPES.get(random.nextInt(SHAPES.size())))
                .replaceAll(hole -> Matcher.quoteReplacement(
                        switch (hole.group()) {
                            case "E" ->
                                depth > 0 && random.nextInt(3) == 0 ? shape(random, depth - 1) : variable(random);
                            case "W" -> variable(random) + (random.nextBoolean() ? "" : ", " + variable(random));
                            default -> variable(random);
                        }));
    }

    private static String variable(Random random) {
        return "$" + "xyR".charAt(random.nextInt(3));
    }
}
