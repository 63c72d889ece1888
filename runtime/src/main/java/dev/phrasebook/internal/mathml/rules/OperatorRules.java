package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.internal.mathml.rules.Arguments.Setting;
import dev.phrasebook.internal.mathml.rules.MathmlDialect.Decision;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Family;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.math.BoundExpression;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.Domain;
import dev.phrasebook.math.RestrictedFunction;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Dispatches an operator and its arguments to the rule for its {@link Family}. The reader uses it to convert markup,
 * and the writer to check the markup that it proposes.
 */
public final class OperatorRules {
    private final MathmlDialect dialect;
    private final DomainRules domains;

    /** Creates the rules for one formula. */
    public OperatorRules(MathmlDialect dialect, Surroundings surroundings) {
        this.dialect = dialect;
        this.domains = new DomainRules(dialect, surroundings);
    }

    /** Converts an operator element with its qualifiers and operands. */
    public Expr<?> apply(Operator operator, Arguments arguments) {
        refuseStrayQualifiers(operator, arguments);
        return arguments.isScoped() ? scoped(operator, arguments) : listed(operator, arguments);
    }

    /**
     * Converts an application whose head is not an operator element. No rule for chains, defaults or arity applies. A
     * binder symbol with a {@code <bvar>} gives a binding.
     */
    public Expr<?> apply(Expr<?> head, Arguments arguments) {
        refuseStrayQualifiers(null, arguments);
        if (!arguments.isScoped()) {
            return AsGiven.application(head, arguments.operands());
        }
        if (Attribution.strip(head) instanceof Symbol<?> symbol
                && arguments.binds()
                && arguments.operands().size() == 1
                && isBinder(symbol)) {
            if (!arguments.isRestricted()) {
                return AsGiven.binding(head, arguments.variables(), arguments.body());
            }
            Operator operator = ElementTable.ownOperator(symbol);
            if (operator != null) {
                return HeadAttributes.carriedOver(head, scoped(operator, arguments));
            }
        }
        Expr<?> bound = dialect.has(Decision.CONDITIONS_STAY_BOUND) ? BoundConditionRule.apply(head, arguments) : null;
        return bound != null ? bound : domains.anyHead(head, arguments);
    }

    /** Converts an operator that has no bound variables, domain or condition. */
    private Expr<?> listed(Operator operator, Arguments arguments) {
        ListedOperandRules rules = new ListedOperandRules(dialect, operator, arguments);
        return switch (operator.family()) {
            case PLAIN, FIELD, INT, SUM, LIMIT, QUANTIFIER, SET, LIST, CONSTRUCTOR -> rules.plain();
            case RELATION -> rules.relation();
            case MINUS -> rules.minus();
            case ROOT -> rules.root();
            case LOG -> rules.logarithm();
            case COMPOSE -> rules.composition();
            case SELECTOR -> rules.selector();
            case EXTREMUM -> rules.extremum();
            case STATISTIC -> rules.statistic();
            case MOMENT -> rules.moment();
            case DIFF, PARTIALDIFF -> new CalculusRules(dialect, domains).derivative(operator, arguments);
            case LAMBDA -> Fns1.lambda(List.of(), arguments.body());
        };
    }

    /**
     * Converts an operator that has bound variables, a domain or a condition. If the family's rule returns null because
     * it does not take these qualifiers, the general rule for any head is used.
     */
    private Expr<?> scoped(Operator operator, Arguments arguments) {
        Expr<?> result =
                dialect.has(Decision.CONDITIONS_STAY_BOUND) ? BoundConditionRule.apply(operator, arguments) : null;
        if (result != null) {
            return result;
        }
        CalculusRules calculus = new CalculusRules(dialect, domains);
        CollectionRules collections = new CollectionRules(dialect, domains);
        result = switch (operator.family()) {
            case DIFF, PARTIALDIFF -> calculus.derivative(operator, arguments);
            case INT -> calculus.integral(arguments);
            case LIMIT -> calculus.limit(arguments);
            case SUM -> calculus.sumOrProduct(operator, arguments);
            case QUANTIFIER -> new QuantifierRules(dialect, domains).apply(operator, arguments);
            case LAMBDA -> lambda(arguments);
            case SET -> collections.set(operator, arguments);
            case LIST -> collections.list(arguments);
            case EXTREMUM -> collections.extremum(operator, arguments);
            case PLAIN, RELATION, COMPOSE, STATISTIC, CONSTRUCTOR -> collections.lifted(operator, arguments);
            case FIELD, MINUS, ROOT, LOG, SELECTOR, MOMENT -> null;
        };
        return result != null ? result : domains.anyHead(operator.symbol(), arguments);
    }

    /**
     * {@code <lambda><bvar>x</bvar>E</lambda>} is {@code lambda[x -> E]}, and with a domain D it is
     * {@code restriction(lambda[x -> E], D)}. See "Rewrite: lambda" and "Rewrite: lambda domainofapplication" in
     * appendix F of MathML 4.
     */
    private Expr<?> lambda(Arguments arguments) {
        Optional<Domain> domain = domains.of(arguments, Bounds.Kind.UNSPECIFIED);
        BoundExpression function = arguments.boundBody();
        return domain.isEmpty() ? function.toFunction() : new RestrictedFunction(function, domain.get()).toExpr();
    }

    private static boolean isBinder(Symbol<?> symbol) {
        return symbol.declaration()
                .filter(declared -> declared.signature().shape() == Signature.Shape.BINDER)
                .isPresent();
    }

    /** Throws a fault for a qualifier that the operator does not use, since it would otherwise be silently lost. */
    private static void refuseStrayQualifiers(@Nullable Operator operator, Arguments arguments) {
        if (arguments.settings().isEmpty() && !arguments.binds()) {
            return;
        }
        Family family = operator == null ? Family.PLAIN : operator.family();
        boolean derivative = family == Family.DIFF || family == Family.PARTIALDIFF;
        for (Setting setting : arguments.settings().keySet()) {
            boolean fits = switch (setting) {
                case DEGREE -> derivative || family == Family.ROOT || family == Family.MOMENT;
                case MOMENTABOUT -> family == Family.MOMENT;
                case LOGBASE -> family == Family.LOG;
            };
            if (!fits) {
                throw new Fault("<" + setting.qualifier().element() + "> does not qualify "
                        + (operator == null ? "this head" : "<" + operator.element() + ">"));
            }
        }
        if (!derivative && arguments.hasBvarDegree()) {
            throw new Fault("a <bvar> has a <degree> only under <diff> or <partialdiff>");
        }
    }
}
