package dev.phrasebook.math;

import dev.phrasebook.cd.arith1.Product;
import dev.phrasebook.cd.arith1.Sum;
import dev.phrasebook.cd.binders.Bodies;
import dev.phrasebook.cd.calculus1.Calculus1Node;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.fns1.Restriction;
import dev.phrasebook.cd.fns2.Fns2Node;
import dev.phrasebook.cd.interval1.Interval1Node;
import dev.phrasebook.cd.limit1.Limit;
import dev.phrasebook.cd.minmax1.Minmax1Node;
import dev.phrasebook.cd.piece1.Otherwise;
import dev.phrasebook.cd.piece1.Piece;
import dev.phrasebook.cd.piece1.Piecewise;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds which construct an object is, whatever attributions stand in the way. */
final class Recognition {
    /** From a lifted operator through its map and its domain to the lambda of the condition. */
    private static final int DEEPEST_SCAFFOLDING = 3;

    /** Of two that match, the earlier says more. */
    private static final List<Function<Expr<?>, Optional<? extends Construct>>> MATCHERS = List.of(
            Derivative::match,
            Antiderivative::match,
            FunctionCall::match,
            Chain::match,
            LiftedOperator::match,
            Cases::match,
            Extremum::match,
            SumOrProduct::match,
            DefiniteIntegral::match,
            LimitAt::match,
            Quantification::match,
            RestrictedQuantification::match,
            ConditionalBinding::match,
            Comprehension::match,
            Selection::match,
            RestrictedFunction::match,
            Bounds::match,
            Branch::match);

    private Recognition() {}

    static Construct of(Expr<?> expr) {
        Expr<?> bare = bare(expr);
        Optional<Quantity> number = number(bare, expr);
        if (number.isPresent()) {
            return number.get();
        }
        // Its arrow is known by an attribution.
        Optional<Approach> approach = Approach.match(Attribution.strip(expr));
        if (approach.isPresent()) {
            return approach.get();
        }
        Expr<?> opened = withBareScaffolding(bare, DEEPEST_SCAFFOLDING);
        for (int i = 0; bare.depth() > 0 && i < MATCHERS.size(); i++) {
            Optional<? extends Construct> found = MATCHERS.get(i).apply(opened);
            if (found.isPresent()) {
                return found.get();
            }
        }
        return new Plain(bare);
    }

    /** The number that an object is, given bare and as it stands, with the units among its attributions. */
    static Optional<Quantity> number(Expr<?> bare, Expr<?> attributed) {
        return NumberForm.of(bare).map(form -> new Quantity(bare.asArithmetic(), Units.of(attributed)));
    }

    /** The object with the attributions of its head or binder around the whole, or else itself. */
    static Expr<?> withHeadsAttributionsOutside(Expr<?> expr) {
        if (!(headOf(expr) instanceof Attribution<?> head)) {
            return expr;
        }
        return Exprs.attribute(withHead(expr, head.target()), head.pairs());
    }

    /** The head of an application or the binder of a binding, or null. */
    private static @Nullable Expr<?> headOf(Expr<?> expr) {
        if (expr instanceof Application<?> application) {
            return application.head();
        }
        return expr instanceof Binding<?> binding ? binding.binder() : null;
    }

    /** The object with no attribution around it or on its head. */
    static Expr<?> bare(Expr<?> expr) {
        Expr<?> target = Attribution.strip(expr);
        return headOf(target) instanceof Attribution<?> head ? withHead(target, Attribution.strip(head)) : target;
    }

    private static Expr<?> withHead(Expr<?> expr, Expr<?> head) {
        List<Expr<?>> children = new ArrayList<>(expr.children());
        children.set(0, head);
        return expr.withChildren(children);
    }

    private static Expr<?> withBareScaffolding(Expr<?> expr, int levels) {
        if (levels == 0 || !mayHaveScaffolding(expr)) {
            return expr;
        }
        return expr.withChildren(expr.children().stream()
                .<Expr<?>>map(child -> {
                    Expr<?> bare = bare(child);
                    return child.equals(headOf(expr)) || isScaffolding(bare, expr)
                            ? withBareScaffolding(bare, levels - 1)
                            : child;
                })
                .toList());
    }

    private static boolean mayHaveScaffolding(Expr<?> expr) {
        return expr.depth() > 1
                && (headOf(expr) instanceof Application<?>
                        || expr instanceof Sum
                        || expr instanceof Product
                        || expr instanceof Calculus1Node
                        || expr instanceof Fns2Node
                        || expr instanceof Minmax1Node
                        || expr instanceof Limit
                        || expr instanceof Restriction
                        || expr instanceof Piecewise
                        || isGivenByRule(expr));
    }

    /** Whether a part is only there to hold the parts that people speak of. */
    private static boolean isScaffolding(Expr<?> part, Expr<?> whole) {
        if (whole instanceof Piecewise) {
            return part instanceof Piece || part instanceof Otherwise;
        }
        return part instanceof Lambda
                || part instanceof Interval1Node
                || part instanceof Bodies
                || isGivenByRule(part)
                || part instanceof dev.phrasebook.cd.list1.List
                || part instanceof dev.phrasebook.cd.set1.Set;
    }

    private static boolean isGivenByRule(Expr<?> expr) {
        return expr instanceof dev.phrasebook.cd.set1.Map
                || expr instanceof dev.phrasebook.cd.set1.Suchthat
                || expr instanceof dev.phrasebook.cd.list1.Map
                || expr instanceof dev.phrasebook.cd.list1.Suchthat;
    }
}
