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
 * A claim about the values that meet a condition. For all x with P, Q is {@code forall[x -> implies(P, Q)]};
 * for some, it is {@code exists[x -> and(P, Q)]}.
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

    /** The body is one term, since whoever wrote {@code P => Q} under "for all" sees an implication there. */
    Quantification mapParts(PartMapper parts) {
        return new Quantification(
                quantifier,
                parts.privateVariables(variables, SortName.UNKNOWN),
                Optional.empty(),
                parts.truth(body(), ""));
    }

    /** The claim, guarded by the condition. */
    public Expr<? extends Sort.Truth> body() {
        if (condition.isEmpty()) {
            return claim;
        }
        return quantifier == Quantifier.FORALL
                ? Logic1.implies(condition.get(), claim)
                : Logic1.and(condition.get(), claim);
    }
}
