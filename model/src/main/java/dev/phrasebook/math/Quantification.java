package dev.phrasebook.math;

import dev.phrasebook.cd.logic1.And;
import dev.phrasebook.cd.logic1.Implies;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.quant1.Exists;
import dev.phrasebook.cd.quant1.Forall;
import dev.phrasebook.cd.quant1.Quant1;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Sort;
import java.util.List;
import java.util.Optional;

/**
 * A statement with "for all" or "there exists", and optionally a condition on its variables.
 *
 * <ul>
 *   <li>∀x with P: Q is {@code forall[x -> implies(P, Q)]}.
 *   <li>∃x with P: Q is {@code exists[x -> and(P, Q)]}.
 * </ul>
 *
 * <pre>{@code
 * Quantification found = Quantification.match(forall(x, R, geq(abs(x), 0))).orElseThrow();
 * found.condition();   // Optional[x ∈ R]
 * found.claim();       // |x| >= 0
 * }</pre>
 *
 * @param quantifier ∀ or ∃
 * @param variables the bound variables
 * @param condition P, or empty if the body is Q alone
 * @param claim Q
 * @see RestrictedQuantification
 */
public record Quantification(
        Quantifier quantifier,
        List<Bindable> variables,
        Optional<Expr<? extends Sort.Truth>> condition,
        Expr<? extends Sort.Truth> claim)
        implements Construct {
    public Quantification {
        variables = List.copyOf(variables);
    }

    /**
     * Matches a binding by {@code forall} or {@code exists}. The body is split into a condition and a claim if it is an
     * implication under {@code forall}, or a conjunction of two operands under {@code exists}.
     */
    public static Optional<Quantification> match(Expr<?> expr) {
        if (expr instanceof Forall all) {
            return Optional.of(
                    all.body() instanceof Implies guarded
                            ? new Quantification(
                                    Quantifier.FORALL,
                                    all.variables(),
                                    Optional.of(guarded.premise()),
                                    guarded.conclusion())
                            : new Quantification(
                                    Quantifier.FORALL,
                                    all.variables(),
                                    Optional.empty(),
                                    all.body().asTruth()));
        }
        if (expr instanceof Exists some) {
            return Optional.of(
                    some.body() instanceof And guarded && guarded.operands().size() == 2
                            ? new Quantification(
                                    Quantifier.EXISTS,
                                    some.variables(),
                                    Optional.of(guarded.operands().get(0)),
                                    guarded.operands().get(1))
                            : new Quantification(
                                    Quantifier.EXISTS,
                                    some.variables(),
                                    Optional.empty(),
                                    some.body().asTruth()));
        }
        return Optional.empty();
    }

    @Override
    public Expr<? extends Sort.Truth> toExpr() {
        return quantifier == Quantifier.FORALL ? Quant1.forall(variables, body()) : Quant1.exists(variables, body());
    }

    /** Maps the body as one term, so that a pattern can match the whole implication in "for all x, P ⇒ Q". */
    Quantification mapParts(PartMapper parts) {
        return new Quantification(
                quantifier,
                parts.privateVariables(variables, SortName.UNKNOWN),
                Optional.empty(),
                parts.truth(body(), ""));
    }

    /** Returns the body of the binding: P ⇒ Q for ∀, P ∧ Q for ∃, or Q alone if there is no condition. */
    public Expr<? extends Sort.Truth> body() {
        if (condition.isEmpty()) {
            return claim;
        }
        return quantifier == Quantifier.FORALL
                ? Logic1.implies(condition.get(), claim)
                : Logic1.and(condition.get(), claim);
    }
}
