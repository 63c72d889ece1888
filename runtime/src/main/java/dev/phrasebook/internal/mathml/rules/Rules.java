package dev.phrasebook.internal.mathml.rules;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Conditions;
import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.mathml.rules.Call.Setting;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Family;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.math.LiftedOperator;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends a call to the rule for its operator. */
public final class Rules {
    private final Choices choices;
    private final Domains domains;

    public Rules(Choices choices) {
        this.choices = choices;
        this.domains = new Domains(choices);
    }

    /** The object for an operator element with its qualifiers and operands. */
    public Expr<?> apply(Operator operator, Call call) {
        Family family = operator.family();
        refuseStrayQualifiers(operator, call);
        if (call.isScoped()) {
            return scoped(operator, call);
        }
        return switch (family) {
            case DIFF, PARTIALDIFF -> new CalculusRules(choices, domains).derivative(operator, call);
            case LAMBDA -> Fns1.lambda(List.of(), call.body());
            default -> new OperandRules(choices.mathml2(), operator, call).apply();
        };
    }

    /** The object for any other head, which triggers no chain, default or arity rule. */
    public Expr<?> apply(Expr<?> head, Call call) {
        refuseStrayQualifiers(null, call);
        if (!call.isScoped()) {
            return Exprs.apply(head, call.operands());
        }
        if (Attribution.strip(head) instanceof Symbol<?> symbol
                && call.binds()
                && call.operands().size() == 1
                && isBinder(symbol)) {
            Operator operator = ElementTable.ownOperator(symbol);
            if (!call.isRestricted()) {
                return Exprs.bind(head, call.variables(), call.body());
            }
            if (operator != null) {
                return Heads.decorated(scoped(operator, call), head);
            }
        }
        Expr<?> bound = choices.conditions() == Conditions.BOUND ? BoundConditions.apply(head, call, domains) : null;
        return bound != null ? bound : general(head, call);
    }

    private Expr<?> scoped(Operator operator, Call call) {
        Family family = operator.family();
        if (choices.conditions() == Conditions.BOUND
                && family != Family.LIMIT
                && call.settings().isEmpty()) {
            Expr<?> bound = BoundConditions.apply(BoundConditions.symbolOf(operator, call), call, domains);
            if (bound != null) {
                return bound;
            }
        }
        Expr<?> special = switch (family) {
            case DIFF, PARTIALDIFF -> new CalculusRules(choices, domains).derivativeOrNull(operator, call);
            case INT -> new CalculusRules(choices, domains).integral(call);
            case LIMIT -> new CalculusRules(choices, domains).limit(call);
            case SUM -> domainFirst(operator.symbol(), call, domains.narrowed(call, Interval1.INTEGER_INTERVAL));
            case QUANTIFIER -> call.binds() ? new QuantifierRules(choices, domains).apply(operator, call) : null;
            case LAMBDA -> lambda(call);
            case SET, LIST -> new CollectionRules(choices, domains).collection(operator, call);
            case CONSTRUCTOR -> new CollectionRules(choices, domains).lifted(operator, call);
            case EXTREMUM ->
                call.binds() && call.isRestricted()
                        ? new CollectionRules(choices, domains).extremum(operator, call)
                        : null;
            case PLAIN, COMPOSE, STATISTIC, RELATION ->
                LiftedOperator.kindFor(operator.symbol()).isPresent() && call.binds() && call.isRestricted()
                        ? new CollectionRules(choices, domains).lifted(operator, call)
                        : null;
            case FIELD, MINUS, ROOT, LOG, SELECTOR, MOMENT -> null;
        };
        return special != null ? special : general(operator.symbol(), call);
    }

    /** Rewrite: lambda, and Rewrite: lambda domainofapplication. */
    private Expr<?> lambda(Call call) {
        Expr<?> domain = domains.of(call, Interval1.INTERVAL);
        return domain == null ? call.function() : Exprs.apply(Fns1.RESTRICTION, call.function(), domain);
    }

    /** Rewrite: restriction without bound variables, and Rewrite: apply bvar domainofapplication with them. */
    private Expr<?> general(Expr<?> head, Call call) {
        if (!call.settings().isEmpty()) {
            throw new Fault("<" + call.settings().keySet().iterator().next().element()
                    + "> cannot stand beside <bvar> or a domain here");
        }
        Expr<?> domain = domains.of(call, Domains.intervalUnder(Attribution.strip(head)));
        if (!call.binds()) {
            return Exprs.apply(Exprs.apply(Fns1.RESTRICTION, head, requireNonNull(domain)), call.operands());
        }
        return domainFirst(head, call, domain);
    }

    /** The total degree of a partial derivative that gives none: an unevaluated sum, or the only degree. */
    public static Expr<?> impliedTotalDegree(List<? extends Expr<?>> degrees) {
        return degrees.size() == 1 ? degrees.get(0) : Exprs.apply(Arith1.PLUS, degrees);
    }

    static Expr<?> domainFirst(Expr<?> head, Call call, @Nullable Expr<?> domain) {
        List<Expr<?>> arguments = call.functions();
        if (domain != null) {
            arguments.add(0, domain);
        }
        return Exprs.apply(head, arguments);
    }

    private static boolean isBinder(Symbol<?> symbol) {
        return symbol.declaration()
                .filter(declared -> declared.signature().shape() == Signature.Shape.BINDER)
                .isPresent();
    }

    /** A qualifier that no rule uses would be lost. */
    private static void refuseStrayQualifiers(@Nullable Operator operator, Call call) {
        if (call.settings().isEmpty() && !call.binds()) {
            return;
        }
        Family family = operator == null ? Family.PLAIN : operator.family();
        boolean derivative = family == Family.DIFF || family == Family.PARTIALDIFF;
        for (Setting setting : call.settings().keySet()) {
            boolean fits = switch (setting) {
                case DEGREE -> derivative || family == Family.ROOT || family == Family.MOMENT;
                case MOMENTABOUT -> family == Family.MOMENT;
                case LOGBASE -> family == Family.LOG;
            };
            if (!fits) {
                throw new Fault("<" + setting.element() + "> does not qualify "
                        + (operator == null ? "this head" : "<" + operator.element() + ">"));
            }
        }
        for (Call.Bound bound : call.bounds()) {
            if (bound.degree() != null && !derivative) {
                throw new Fault("a <bvar> has a <degree> only under <diff> or <partialdiff>");
            }
        }
    }
}
