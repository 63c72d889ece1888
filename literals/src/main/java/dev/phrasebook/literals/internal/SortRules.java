package dev.phrasebook.literals.internal;

import dev.phrasebook.Position;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.internal.check.SortInference;
import dev.phrasebook.internal.javasource.FactoryRules;
import dev.phrasebook.math.Antiderivative;
import dev.phrasebook.math.BoundExpression;
import dev.phrasebook.math.Branch;
import dev.phrasebook.math.Cases;
import dev.phrasebook.math.Chain;
import dev.phrasebook.math.Construct;
import dev.phrasebook.math.DefiniteIntegral;
import dev.phrasebook.math.Derivative;
import dev.phrasebook.math.Extremum;
import dev.phrasebook.math.LimitAt;
import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Holds a formula to the sorts as the factories and {@code Maths} would. That is more than {@code check} does, which knows no
 * variable's sort and lets arithmetic work on sets.
 */
final class SortRules {
    private final ParsedFormula formula;
    private final NameResolution names;
    private final GeneratedSymbols symbols;
    private final Messages messages;

    /** The variables of the sums, integrals and limits that have been met. */
    private final Set<Bindable> numeric = Collections.newSetFromMap(new IdentityHashMap<>());

    /** A member of a chain stands in two links, but is one mistake. */
    private final Set<Position> reported = new HashSet<>();

    SortRules(ParsedFormula formula, NameResolution names, GeneratedSymbols symbols, Messages messages) {
        this.formula = formula;
        this.names = names;
        this.symbols = symbols;
        this.messages = messages;
    }

    /** The sort that the compiler sees in the code for a node, or null if it fits only where anything does. */
    @Nullable
    SortName javaSort(Expr<?> node) {
        if (node instanceof Variable<?>) {
            Optional<Parameter> parameter = names.parameterAt(node);
            return parameter.isPresent() ? parameter.get().sort() : SortName.UNKNOWN;
        }
        if (node instanceof Symbol<?> symbol) {
            return FactoryRules.sortOfConstant(symbols.of(symbol).orElseThrow().declaration());
        }
        return node.depth() == 0
                ? SortName.ARITHMETIC
                : symbols.factoryFor(node)
                        .map(entry -> entry.signature().result())
                        .orElse(SortName.UNKNOWN);
    }

    /** The sort of a node, which for some constructs says more than the class does. */
    @Nullable
    SortName sortOf(Expr<?> node) {
        Construct construct = Construct.of(node);
        if (construct instanceof Cases cases) {
            for (Branch branch : cases.branches()) {
                SortName sort = sortOf(branch.value());
                if (sort != SortName.UNKNOWN) {
                    return sort;
                }
            }
        }
        if (node instanceof Application<?> call && call.head() instanceof Lambda function) {
            return sortOf(function.body());
        }
        boolean isNumber = construct instanceof Derivative
                || construct instanceof Antiderivative
                || names.binderOf(node).filter(numeric::contains).isPresent();
        return isNumber ? SortName.ARITHMETIC : javaSort(node);
    }

    void check(Expr<?> node, Position around) {
        Position place = formula.placeOf(node, around);
        Construct construct = Construct.of(node);
        if (construct instanceof Extremum extremum) {
            // As in MathML, a lone operand may be the set itself, or a number.
            boolean isSet = FactoryRules.fits(sortOf(extremum.set()), SortName.SET);
            extremum.candidates()
                    .orElse(isSet ? List.of() : List.of(extremum.set()))
                    .forEach(
                            candidate -> require(candidate, SortName.ARITHMETIC, "a candidate for an extremum", place));
        } else {
            checkArguments(node, place);
            checkParts(construct, place);
        }
        for (Expr<?> child : node.children()) {
            check(child, place);
        }
    }

    static String words(@Nullable SortName sort) {
        return sort == null
                ? "of no stated sort"
                : sort == SortName.UNKNOWN ? "of unknown sort" : SortInference.words(sort);
    }

    private void checkArguments(Expr<?> node, Position place) {
        List<Expr<?>> arguments = FactoryRules.arguments(node);
        symbols.factoryFor(node).ifPresent(entry -> {
            for (int i = 0; i < arguments.size(); i++) {
                String role = (node instanceof Binding<?> ? "the body" : "argument " + (i + 1)) + " of "
                        + entry.declaration().symbol();
                require(arguments.get(i), entry.signature().argument(i, arguments.size()), role, place);
            }
        });
        if (node instanceof Application<?> call && !(call.head() instanceof Symbol<?>)) {
            require(call.head(), SortName.FUNCTION, "what is called", place);
        }
    }

    /** No signature reaches the parts that stand within a construct's list or lambda. */
    private void checkParts(Construct construct, Position place) {
        if (construct instanceof Chain chain && chain.relation() instanceof Symbol<?>) {
            chain.links().forEach(link -> checkArguments(link, place));
        } else if (construct instanceof Cases cases) {
            SortName first = sortOf(cases.toExpr());
            cases.branches()
                    .forEach(branch -> require(
                            branch.value(),
                            first == null ? SortName.UNKNOWN : first,
                            "this case, unlike the first,",
                            place));
        }
        termOf(construct).filter(BoundExpression::binds).ifPresent(term -> {
            numeric.addAll(term.variables());
            require(term.expression(), SortName.ARITHMETIC, "the term", place);
            term.variables()
                    .forEach(variable -> require(variable.asExpr(), SortName.ARITHMETIC, "the variable", place));
        });
    }

    private static Optional<BoundExpression> termOf(Construct construct) {
        if (construct instanceof SumOrProduct sum) {
            return Optional.of(sum.term());
        } else if (construct instanceof DefiniteIntegral integral) {
            return Optional.of(integral.integrand());
        } else if (construct instanceof Antiderivative integral) {
            return Optional.of(integral.integrand());
        } else if (construct instanceof Derivative derivative) {
            return Optional.of(derivative.operand());
        }
        return construct instanceof LimitAt limit ? Optional.of(limit.term()) : Optional.empty();
    }

    private void require(Expr<?> part, SortName wanted, String role, Position around) {
        SortName given = sortOf(part);
        if (!FactoryRules.fits(given, wanted) && reported.add(formula.placeOf(part, around))) {
            String remedy = names.parameterAt(part)
                    .map(parameter -> "; the parameter " + parameter.name() + " is declared as "
                            + JavaTypes.shown(parameter.declared()) + ", not as "
                            + (parameter.isVariable() ? "Variable" : "Expr") + "<? extends Sort."
                            + FactoryRules.typeName(wanted) + ">")
                    .orElse("");
            messages.error(
                    formula.placeOf(part, around),
                    "wrong sort: " + role + " is " + words(given) + ", but must be " + words(wanted) + remedy);
        }
    }
}
