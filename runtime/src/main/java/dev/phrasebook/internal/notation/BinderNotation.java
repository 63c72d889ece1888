package dev.phrasebook.internal.notation;

import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.fns2.ApplyToList;
import dev.phrasebook.cd.fns2.PredicateOnList;
import dev.phrasebook.math.BoundExpression;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.Chain;
import dev.phrasebook.math.CollectionKind;
import dev.phrasebook.math.Comprehension;
import dev.phrasebook.math.ConditionalBinding;
import dev.phrasebook.math.Domain;
import dev.phrasebook.math.LiftedOperator;
import dev.phrasebook.math.Quantification;
import dev.phrasebook.math.Quantifier;
import dev.phrasebook.math.RestrictedQuantification;
import dev.phrasebook.math.Selection;
import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.Optional;

/** Lays out what binds a variable: sums, quantifiers, lambdas, set builders, and other operators over a range. */
final class BinderNotation {
    private BinderNotation() {}

    static Phrase sumOrProduct(SumOrProduct series, Typesetter setter) {
        Box operator = Box.operator(series.kind() == SumOrProduct.Kind.SUM ? "∑" : "∏");
        return bigOperator(operator, series.term(), series.domain(), setter);
    }

    /** Shows {@code apply_to_list} as a + b + c if the list is explicit, and as a big operator if it is a range. */
    static Phrase operationOnList(ApplyToList node, Typesetter setter) {
        return node.list() instanceof dev.phrasebook.cd.list1.List listed
                ? between(node.function(), listed.members(), node, setter)
                : lifted(node, setter);
    }

    /** Shows {@code predicate_on_list} as a chain such as {@code a < b < c}, or as a big operator over a range. */
    static Phrase relationOnList(PredicateOnList node, Typesetter setter) {
        Optional<Chain> chain = Chain.match(node);
        return chain.isPresent()
                ? between(chain.get().relation(), chain.get().members(), node, setter)
                : lifted(node, setter);
    }

    /** Shows {@code map} as {f(x) ∣ x ∈ S}, or as a call if its function is not a lambda. */
    static Phrase comprehension(Comprehension values, Typesetter setter) {
        BoundExpression member = values.member();
        if (!member.binds()) {
            return Phrases.call(
                    TokenPhrases.function("map"),
                    setter.all(List.of(member.expression(), values.domain().set())));
        }
        RangeNotation range = RangeNotation.of(member, values.domain(), setter);
        return builder(values.kind(), setter.box(member.expression()), range.restrictions());
    }

    /** Shows {@code suchthat} as {x ∈ S ∣ P}. */
    static Phrase selection(Selection selection, Typesetter setter) {
        Phrase variables = RangeNotation.tuple(selection.variables(), setter);
        Phrase members = selection.domain().isUnspecified()
                ? variables
                : Phrases.infix(Sign.IN, List.of(variables, setter.set(selection.source())));
        return builder(selection.kind(), members.box(), setter.box(selection.condition()));
    }

    static Phrase lambda(Lambda node, Typesetter setter) {
        return Phrase.of(
                Box.row(
                        RangeNotation.tuple(node.variables(), setter).box(),
                        Box.operator("↦"),
                        setter.box(node.body())),
                Level.MAPPING);
    }

    static Phrase quantification(Quantification claim, Typesetter setter) {
        return quantified(claim.quantifier(), RangeNotation.listed(claim.variables(), setter), claim.body(), setter);
    }

    /** Lays out a binding whose binder has no row of its own in {@link NotationTable}. */
    static Phrase binding(Binding<?> node, Typesetter setter) {
        Optional<ConditionalBinding> conditional = ConditionalBinding.match(node);
        if (conditional.isPresent()) {
            return setter.set(conditional.get().unfolded());
        }
        Box variables = RangeNotation.listed(node.variables(), setter);
        RestrictedQuantification restricted =
                RestrictedQuantification.match(node).orElse(null);
        if (restricted != null) {
            Phrase membership = Phrases.infix(Sign.IN, List.of(Phrase.atom(variables), setter.set(restricted.set())));
            return quantified(restricted.quantifier(), membership.box(), restricted.claim(), setter);
        }
        return Phrases.prefix(
                Box.row(
                        setter.set(node.binder()).asAtom(),
                        Box.thinSpace(),
                        variables,
                        Box.operator("."),
                        Box.thinSpace()),
                setter.set(node.body()),
                Level.MAPPING);
    }

    /** Puts the operator's sign between the operands. With no sign or too few operands, shows the node as a call. */
    private static Phrase between(Expr<?> operator, List<Expr<?>> operands, Expr<?> node, Typesetter setter) {
        Sign sign = NotationTable.signOf(operator);
        return sign == null || operands.size() < 2 ? setter.named(node) : Phrases.infix(sign, setter.all(operands));
    }

    /** Shows an n-ary operator over a range, as ⋃ is for ∪. If the node is not of that form, shows it as a call. */
    private static Phrase lifted(Expr<?> node, Typesetter setter) {
        LiftedOperator lifted = LiftedOperator.match(node).orElse(null);
        if (lifted == null) {
            return setter.named(node);
        }
        String big = NotationTable.bigSignOf(lifted.operator());
        Box operator = big == null ? setter.set(lifted.operator()).asAtom() : Box.operator(big);
        return bigOperator(operator, lifted.operand(), lifted.domain(), setter);
    }

    private static Phrase bigOperator(Box operator, BoundExpression operand, Domain domain, Typesetter setter) {
        RangeNotation range = RangeNotation.of(operand, domain, setter, Bounds.Kind.INTEGERS, Bounds.Kind.ORIENTED);
        return Phrases.prefix(range.underAndOver(operator), setter.set(operand.expression()), Level.PRODUCT);
    }

    /** Returns the set builder {members ∣ rule}, with round brackets for a list. */
    private static Phrase builder(CollectionKind kind, Box members, Box rule) {
        Box inside = Box.row(members, Box.operator("∣"), rule);
        return Phrase.atom(
                kind == CollectionKind.SET ? new Box.Fenced("{", inside, "}") : new Box.Fenced("(", inside, ")"));
    }

    private static Phrase quantified(Quantifier quantifier, Box variables, Expr<?> body, Typesetter setter) {
        Box sign = Box.operator(quantifier == Quantifier.FORALL ? "∀" : "∃");
        return Phrases.prefix(
                Box.row(sign, variables, Box.operator("."), Box.thinSpace()), setter.set(body), Level.MAPPING);
    }
}
