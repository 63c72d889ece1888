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

    static Phrase sumOrProduct(SumOrProduct series, Typesetter typesetter) {
        Box operator = Box.operator(series.kind() == SumOrProduct.Kind.SUM ? "∑" : "∏");
        return bigOperator(operator, series.term(), series.domain(), typesetter);
    }

    /** Shows {@code apply_to_list} as a + b + c if the list is explicit, and as a big operator if it is a range. */
    static Phrase operationOnList(ApplyToList node, Typesetter typesetter) {
        return node.list() instanceof dev.phrasebook.cd.list1.List listed
                ? between(node.function(), listed.members(), node, typesetter)
                : lifted(node, typesetter);
    }

    /** Shows {@code predicate_on_list} as a chain such as {@code a < b < c}, or as a big operator over a range. */
    static Phrase relationOnList(PredicateOnList node, Typesetter typesetter) {
        Optional<Chain> chain = Chain.match(node);
        return chain.isPresent()
                ? between(chain.get().relation(), chain.get().members(), node, typesetter)
                : lifted(node, typesetter);
    }

    /** Shows {@code map} as {f(x) ∣ x ∈ S}, or as a call if its function is not a lambda. */
    static Phrase comprehension(Comprehension values, Typesetter typesetter) {
        BoundExpression member = values.member();
        if (!member.binds()) {
            return Phrases.call(
                    TokenPhrases.function("map"),
                    typesetter.all(List.of(member.expression(), values.domain().set())));
        }
        RangeNotation range = RangeNotation.of(member, values.domain(), typesetter);
        return builder(values.kind(), typesetter.box(member.expression()), range.restrictions());
    }

    /** Shows {@code suchthat} as {x ∈ S ∣ P}. */
    static Phrase selection(Selection selection, Typesetter typesetter) {
        Phrase variables = RangeNotation.tuple(selection.variables(), typesetter);
        Phrase members = selection.domain().isUnspecified()
                ? variables
                : Phrases.infix(Sign.IN, List.of(variables, typesetter.typeset(selection.source())));
        return builder(selection.kind(), members.box(), typesetter.box(selection.condition()));
    }

    static Phrase lambda(Lambda node, Typesetter typesetter) {
        return Phrase.of(
                Box.row(
                        RangeNotation.tuple(node.variables(), typesetter).box(),
                        Box.operator("↦"),
                        typesetter.box(node.body())),
                Level.MAPPING);
    }

    static Phrase quantification(Quantification claim, Typesetter typesetter) {
        return quantified(
                claim.quantifier(), RangeNotation.listed(claim.variables(), typesetter), claim.body(), typesetter);
    }

    /** Lays out a binding whose binder has no row of its own in {@link NotationTable}. */
    static Phrase binding(Binding<?> node, Typesetter typesetter) {
        Optional<ConditionalBinding> conditional = ConditionalBinding.match(node);
        if (conditional.isPresent()) {
            return typesetter.typeset(conditional.get().unfolded());
        }
        Box variables = RangeNotation.listed(node.variables(), typesetter);
        RestrictedQuantification restricted =
                RestrictedQuantification.match(node).orElse(null);
        if (restricted != null) {
            Phrase membership =
                    Phrases.infix(Sign.IN, List.of(Phrase.atom(variables), typesetter.typeset(restricted.set())));
            return quantified(restricted.quantifier(), membership.box(), restricted.claim(), typesetter);
        }
        return Phrases.prefix(
                Box.row(
                        typesetter.typeset(node.binder()).asAtom(),
                        Box.thinSpace(),
                        variables,
                        Box.operator("."),
                        Box.thinSpace()),
                typesetter.typeset(node.body()),
                Level.MAPPING);
    }

    /** Puts the operator's sign between the operands. With no sign or too few operands, shows the node as a call. */
    private static Phrase between(Expr<?> operator, List<Expr<?>> operands, Expr<?> node, Typesetter typesetter) {
        Sign sign = NotationTable.signOf(operator);
        return sign == null || operands.size() < 2
                ? typesetter.named(node)
                : Phrases.infix(sign, typesetter.all(operands));
    }

    /** Shows an n-ary operator over a range, as ⋃ is for ∪. If the node is not of that form, shows it as a call. */
    private static Phrase lifted(Expr<?> node, Typesetter typesetter) {
        LiftedOperator lifted = LiftedOperator.match(node).orElse(null);
        if (lifted == null) {
            return typesetter.named(node);
        }
        String big = NotationTable.bigSignOf(lifted.operator());
        Box operator = big == null ? typesetter.typeset(lifted.operator()).asAtom() : Box.operator(big);
        return bigOperator(operator, lifted.operand(), lifted.domain(), typesetter);
    }

    private static Phrase bigOperator(Box operator, BoundExpression operand, Domain domain, Typesetter typesetter) {
        RangeNotation range = RangeNotation.of(operand, domain, typesetter, Bounds.Kind.INTEGERS, Bounds.Kind.ORIENTED);
        return Phrases.prefix(range.underAndOver(operator), typesetter.typeset(operand.expression()), Level.PRODUCT);
    }

    /** Returns the set builder {members ∣ rule}, with round brackets for a list. */
    private static Phrase builder(CollectionKind kind, Box members, Box rule) {
        Box inside = Box.row(members, Box.operator("∣"), rule);
        return Phrase.atom(
                kind == CollectionKind.SET ? new Box.Fenced("{", inside, "}") : new Box.Fenced("(", inside, ")"));
    }

    private static Phrase quantified(Quantifier quantifier, Box variables, Expr<?> body, Typesetter typesetter) {
        Box sign = Box.operator(quantifier == Quantifier.FORALL ? "∀" : "∃");
        return Phrases.prefix(
                Box.row(sign, variables, Box.operator("."), Box.thinSpace()), typesetter.typeset(body), Level.MAPPING);
    }
}
