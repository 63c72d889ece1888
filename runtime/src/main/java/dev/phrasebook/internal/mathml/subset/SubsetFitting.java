package dev.phrasebook.internal.mathml.subset;

import dev.phrasebook.SbmlSymbols;
import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.bigfloat1.Bigfloat;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.nums1.Rational;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.internal.lexical.SymbolUrls;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.math.Cases;
import dev.phrasebook.math.Chain;
import dev.phrasebook.math.Construct;
import dev.phrasebook.math.Extremum;
import dev.phrasebook.math.FunctionCall;
import dev.phrasebook.math.OrdinaryDerivative;
import dev.phrasebook.math.Plain;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.PartMapper;
import dev.phrasebook.math.internal.replace.LambdaCall;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Rewrites one formula to use only what a subset allows, or throws a fault that names what is not allowed. Annotations
 * are dropped, but units are kept.
 */
final class SubsetFitting implements PartMapper {
    /** The relations that SBML allows with more than two operands. */
    private static final Set<Symbol<?>> CHAINED =
            Set.of(Relation1.EQ, Relation1.LT, Relation1.GT, Relation1.LEQ, Relation1.GEQ);

    /** The identity element of each n-ary operator, which is its value when it has no operands. */
    private static final Map<Symbol<?>, Expr<?>> NEUTRAL = Map.of(
            Arith1.PLUS, Literals.integer(0),
            Arith1.TIMES, Literals.integer(1),
            Logic1.AND, Logic1.TRUE,
            Logic1.OR, Logic1.FALSE,
            Logic1.XOR, Logic1.FALSE);

    private final MathmlSubset subset;
    private final boolean allowsDistributions;
    private final Remedies remedies;
    private final SubsetNumbers numbers;
    private final IdentityHashMap<Expr<?>, Expr<?>> done = new IdentityHashMap<>();

    SubsetFitting(MathmlSubset subset, boolean allowsDistributions, Remedies remedies, SubsetNumbers numbers) {
        this.subset = subset;
        this.allowsDistributions = allowsDistributions;
        this.numbers = numbers;
        this.remedies = remedies;
    }

    /** Rewrites a whole formula. Unlike a term, it may be a lambda, which defines a function in SBML. */
    Expr<?> formula(Expr<?> formula) {
        return subset.has("lambda") && Matching.THROUGH_ATTRIBUTIONS.open(formula) instanceof Lambda function
                ? withFittedParts(new Plain(function))
                : term(formula);
    }

    /** Rewrites a term. A term that is shared in memory is rewritten once. */
    Expr<?> term(Expr<?> term) {
        Expr<?> fitted = done.get(term);
        if (fitted == null) {
            fitted = fit(term);
            done.put(term, fitted);
        }
        return fitted;
    }

    private Expr<?> fit(Expr<?> term) {
        Construct construct = Construct.of(term);
        if (construct instanceof Quantity quantity) {
            return numbers.fit(quantity);
        }
        if (construct instanceof Plain plain) {
            return fitPlain(plain.expr(), term);
        }
        if (construct instanceof Cases cases) {
            if (cases.branches().isEmpty()) {
                throw subset.refusal("has no piecewise without a case");
            }
            return withFittedParts(withOtherwiseLast(cases));
        }
        if (construct instanceof Chain chain) {
            boolean staysChain = subset.isSbml()
                    && CHAINED.contains(chain.relation())
                    && chain.members().size() > 2;
            return staysChain
                    ? withFittedParts(chain)
                    : term(chain.links().size() == 1 ? chain.links().get(0) : chain.unfolded());
        }
        if (construct instanceof Extremum extremum) {
            // Neither standard has sets, so in max(x) the operand is the only candidate, not a set of candidates.
            List<Expr<?>> candidates = extremum.candidates().orElse(List.of(extremum.set()));
            if (candidates.isEmpty()) {
                throw subset.refusal("has no min or max of nothing");
            }
            // SBML allows max(30), so that is kept as it was read. CellML needs two operands.
            boolean staysLone = extremum.candidates().isEmpty() && subset.isSbml() && subset.has("max");
            return candidates.size() == 1 && !staysLone ? term(candidates.get(0)) : withFittedParts(extremum);
        }
        if (construct instanceof FunctionCall call && !subset.has("lambda")) {
            throw subset.refusal("cannot call a function by its name, as here "
                    + Fault.quote(call.function().name()));
        }
        if (construct instanceof FunctionCall || (construct instanceof OrdinaryDerivative && subset.has("diff"))) {
            return withFittedParts(construct);
        }
        throw lacks(term);
    }

    /** Rewrites a term that is not a special construct. {@code bare} is the term without its attributions. */
    private Expr<?> fitPlain(Expr<?> bare, Expr<?> term) {
        if (bare instanceof Variable<?> variable) {
            return named(variable).asExpr();
        }
        Symbol<?> symbol = LeadingSymbol.of(bare);
        if (symbol != null && SymbolUrls.isExternal(symbol)) {
            return fitSymbolOfSbml(symbol, bare, term);
        }
        if (bare instanceof Application<?> call && call.head() instanceof Lambda function) {
            if (function.variables().size() != call.arguments().size()) {
                throw new Fault("a lambda of " + function.variables().size() + " variables is called with "
                        + call.arguments().size() + " arguments");
            }
            return term(LambdaCall.writtenOut(function, call.arguments()));
        }
        if (bare instanceof Rational fraction) {
            return term(Arith1.divide(fraction.numerator(), fraction.denominator()));
        }
        if (bare instanceof Bigfloat number) {
            return term(Arith1.times(number.significand(), Arith1.power(number.radix(), number.exponent())));
        }
        // Lambda and diff have elements, but are allowed only as a whole formula and as an OrdinaryDerivative.
        if (symbol == null
                || !subset.has(symbol)
                || symbol.equals(Fns1.LAMBDA)
                || symbol.dictionary().equals("calculus1")) {
            throw lacks(bare);
        }
        if (LeadingSymbol.bundled(bare) == null) {
            throw subset.refusal("has " + nameOf(symbol) + " only with its usual number of arguments");
        }
        int operands = bare.children().size() - 1;
        if (!subset.isSbml() && NEUTRAL.containsKey(symbol) && operands < 2) {
            return term(operands == 1 ? bare.children().get(1) : NEUTRAL.get(symbol));
        }
        return withFittedParts(new Plain(bare));
    }

    /** Checks the use of a symbol that is named by URL, such as SBML's {@code time} or {@code delay}. */
    private Expr<?> fitSymbolOfSbml(Symbol<?> symbol, Expr<?> bare, Expr<?> term) {
        boolean isDistribution = subset.isSbml() && SbmlSymbols.distributions().contains(symbol);
        if (isDistribution && !allowsDistributions) {
            throw subset.refusal(
                    "has " + symbol.name() + " only in the package distrib; allow that with " + remedies.distrib());
        }
        if (!isDistribution && !subset.has(symbol)) {
            throw lacks(bare);
        }
        List<Expr<?>> arguments = bare instanceof Application<?> call ? call.arguments() : List.of();
        boolean fits;
        if (symbol.equals(SbmlSymbols.RATE_OF)) {
            fits = arguments.size() == 1 && arguments.get(0) instanceof Bindable;
        } else if (symbol.equals(SbmlSymbols.DELAY)) {
            fits = arguments.size() == 2;
        } else {
            fits = isDistribution ? !arguments.isEmpty() : bare.depth() == 0;
        }
        if (!fits) {
            throw subset.refusal("does not allow these arguments for " + symbol.name());
        }
        // Keep the attributions of a constant such as time: they hold the model's name for it.
        return arguments.isEmpty() ? term : withFittedParts(new Plain(bare));
    }

    private static Cases withOtherwiseLast(Cases cases) {
        return new Cases(Stream.concat(
                        cases.branches().stream()
                                .filter(branch -> branch.condition().isPresent()),
                        cases.branches().stream()
                                .filter(branch -> branch.condition().isEmpty())
                                .limit(1))
                .toList());
    }

    private Expr<?> withFittedParts(Construct construct) {
        return Construct.mapParts(construct, this).toExpr();
    }

    @Override
    public Expr<?> term(Expr<?> term, Signature.SortName sort, String role) {
        return term(term);
    }

    @Override
    public Expr<?> operator(Expr<?> operator, Signature.SortName sort) {
        return operator instanceof Bindable function ? named(function).asExpr() : Attribution.strip(operator);
    }

    @Override
    public Bindable privateVariable(Bindable variable, Signature.SortName sort) {
        return named(variable);
    }

    @Override
    public Bindable sharedVariable(Bindable variable) {
        return named(variable);
    }

    /** Returns the variable without its attributions, after checking that its name is allowed. */
    private Bindable named(Bindable variable) {
        subset.requireVariableName(variable.name());
        return (Bindable) Attribution.strip(variable.asExpr());
    }

    /** Returns the fault for a term that the subset cannot express. */
    private Fault lacks(Expr<?> term) {
        return LeadingSymbol.innermost(term) instanceof Symbol<?> symbol
                ? subset.refusal("has no " + nameOf(symbol)
                        + (subset.has(symbol) ? " in this form" : ", and no definition says it in what it has"))
                : subset.refusal(
                        "has nothing for " + Fault.quote(Attribution.strip(term).toString()));
    }

    private static String nameOf(Symbol<?> symbol) {
        return SymbolUrls.isExternal(symbol) ? symbol.base() : symbol.dictionary() + "." + symbol.name();
    }
}
