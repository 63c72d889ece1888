package dev.phrasebook.internal.eval;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.math.internal.UnsupportedNodes;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a formula, which writes its operations to an {@link Output}. This class resolves names and inlines
 * every call of a lambda or a definition. {@link Meanings} handles the built-in symbols, and calls back here for their
 * operands.
 */
public final class Translation {
    /** Looks up a free variable, and returns null if it has no value. */
    public interface Values {
        @Nullable
        Operand of(String name);
    }

    /** The result of a translation: the filled output, and the operand that holds the formula's value. */
    public record Written<O extends Output>(O output, Operand value) {}

    /** Aborts a translation that has used up its levels of recursion. */
    private static final class TooDeep extends RuntimeException {
        TooDeep() {
            super(null, null, false, false);
        }
    }

    final Output out;
    final Refusals refusals = new Refusals();

    private final Evaluation settings;
    private final Values values;
    private final Meanings meanings;
    private final NodeCount nodes;
    private Scope scope = Scope.EMPTY;
    private int levelsLeft;

    private boolean usesTime;
    private boolean usesVariableOfTime;

    private Translation(Evaluation settings, Values values, int levels, NodeCount nodes, Output out) {
        this.out = out;
        this.nodes = nodes;
        this.settings = settings;
        this.values = values;
        this.levelsLeft = levels;
        this.meanings = new Meanings(this);
    }

    /**
     * Translates a formula, or returns empty if it needs more than the given levels of recursion. A formula that grows
     * much is started again with a new output, after a dry run: see {@link NodeCount}.
     */
    static <O extends Output> Optional<Written<O>> of(
            Expr<?> formula, Evaluation settings, Values values, int levels, Supplier<O> outputs) {
        Limits limits = settings.limits();
        try {
            O out = outputs.get();
            Operand value;
            try {
                value = new Translation(settings, values, levels, NodeCount.firstAttempt(formula, limits), out)
                        .write(formula);
            } catch (NodeCount.DryRunNeeded large) {
                out = outputs.get();
                new Translation(settings, values, levels, NodeCount.dryRun(limits), new DryRunOutput()).value(formula);
                value = new Translation(settings, values, levels, NodeCount.afterDryRun(limits), out).write(formula);
            }
            return Optional.of(new Written<>(out, value));
        } catch (TooDeep e) {
            return Optional.empty();
        }
    }

    /** Translates a whole formula, and then reports everything that was missing. */
    private Operand write(Expr<?> formula) {
        Operand result = value(formula);
        refusals.throwIfAny(settings.remedies());
        if (usesTime && usesVariableOfTime) {
            settings.warnings().warnOfTimeClash(settings.remedies());
        }
        return result;
    }

    /** Writes the steps that compute a subexpression, and returns the operand that holds its value. */
    Operand value(Expr<?> part) {
        nodes.add(1);
        if (--levelsLeft < -1) {
            throw new TooDeep();
        }
        Operand defined = settings.definitions().isEmpty() ? null : byDefinition(Attribution.strip(part));
        Operand value = defined != null ? defined : meanings.translate(part);
        levelsLeft++;
        return value;
    }

    Operand variable(String name) {
        Argument bound = scope.find(name);
        if (bound instanceof Closure) {
            return refusals.meaningless("the function " + Fault.quote(name) + " with no arguments");
        }
        usesVariableOfTime |= bound == null && name.equals(settings.time());
        return bound instanceof Operand operand ? operand : free(name);
    }

    /** Returns the value of SBML's time. That is always the free variable, even where its name is bound. */
    Operand time() {
        usesTime = true;
        return free(settings.time());
    }

    Operand call(Application<?> call) {
        int mark = out.mark();
        return out.settle(mark, apply(call.head(), argumentsOf(call)));
    }

    /** Translates the numeric arguments of a call, and wraps those that are functions in closures. */
    private List<Argument> argumentsOf(Application<?> call) {
        List<Argument> arguments = new ArrayList<>();
        for (Expr<?> argument : call.arguments()) {
            arguments.add(isFunction(Attribution.strip(argument)) ? new Closure(argument, scope) : value(argument));
        }
        return arguments;
    }

    /** Applies a function, looked up in the current scope, to arguments that are already translated. */
    Operand apply(Expr<?> function, List<? extends Argument> arguments) {
        return apply(new Closure(function, scope), arguments);
    }

    /** Translates a symbol that is not built in, or a call of one, by its definition. Refuses it if it has none. */
    Operand byDictionary(Expr<?> node) {
        Symbol<?> symbol = LeadingSymbol.of(node);
        if (symbol == null || !(definitionOf(symbol) instanceof Definition.ByFormula defined)) {
            return refuse(node);
        }
        if (node instanceof Application<?> call && !isMisused(symbol, call)) {
            int mark = out.mark();
            return out.settle(mark, applyDefined(symbol, defined, scope, argumentsOf(call)));
        }
        boolean isConstant = node instanceof Symbol<?> && !(Attribution.strip(defined.formula()) instanceof Lambda);
        return isConstant ? constant(node, defined) : refuse(node);
    }

    /**
     * Whether a bundled symbol is called with the wrong number of arguments. That is the only way in which a built-in
     * symbol reaches {@link #byDictionary}.
     */
    private static boolean isMisused(Symbol<?> symbol, Application<?> call) {
        return BundledSymbol.of(symbol) != null && LeadingSymbol.bundled(call) == null;
    }

    /**
     * Records that a node has no numeric meaning. Its parts are not translated, but its free variables are looked up,
     * so that the message also lists those with no value.
     */
    Operand refuse(Expr<?> node) {
        node.freeVariables().stream()
                .filter(name ->
                        scope.find(name) == null && !settings.definitions().containsKey(Variables.any(name)))
                .forEach(this::free);
        return refusals.meaningless(
                node instanceof Lambda ? "fns1.lambda with no arguments" : UnsupportedNodes.describe(node));
    }

    private Operand free(String name) {
        Operand given = values.of(name);
        return given == null ? refusals.noValue(name) : given;
    }

    /**
     * Translates a node by the user's definition, which overrides a built-in meaning. Returns null if there is none.
     */
    private @Nullable Operand byDefinition(Expr<?> node) {
        if (node instanceof Application<?> call) {
            return settings.definitions().containsKey(LeadingSymbol.innermost(call)) ? call(call) : null;
        }
        return node instanceof Symbol<?> && settings.definitions().get(node) instanceof Definition.ByFormula constant
                ? constant(node, constant)
                : null;
    }

    /** Inlines the definition of a constant symbol. */
    private Operand constant(Expr<?> symbol, Definition.ByFormula definition) {
        return nodes.ofCall(symbol, List.of(), () -> within(scope.enter(symbol), definition.formula()));
    }

    /** Returns the user's definition of a name or symbol, or else the one in the symbol's dictionary, or null. */
    private @Nullable Definition definitionOf(Expr<?> defined) {
        Definition given = settings.definitions().get(defined);
        return given != null || !(defined instanceof Symbol<?> symbol)
                ? given
                : settings.dictionaries()
                        .inDictionary(symbol)
                        .map(Definition.ByFormula::new)
                        .orElse(null);
    }

    /**
     * Whether an argument is a function rather than a number, as {@code sin} is in {@code twice(sin, x)}. A free name
     * that has both a definition and a value is a number.
     */
    private boolean isFunction(Expr<?> argument) {
        if (argument instanceof Variable<?> name) {
            Argument bound = scope.find(name.name());
            return bound == null
                    ? settings.definitions().containsKey(name) && values.of(name.name()) == null
                    : bound instanceof Closure;
        }
        if (argument instanceof Symbol<?> symbol) {
            Definition own = definitionOf(symbol);
            return own == null
                    ? symbol.declaration()
                            .filter(declared -> declared.signature().shape() == Signature.Shape.OPERATOR)
                            .isPresent()
                    : !(own instanceof Definition.ByFormula given)
                            || Attribution.strip(given.formula()) instanceof Lambda;
        }
        return argument instanceof Lambda || (argument instanceof Application<?> call && lambdaOf(call, scope) != null);
    }

    /**
     * Returns the lambda that an expression is, names or returns, or null. For example, {@code diff(f)} returns one if
     * the user defined {@code diff} as {@code lambda(f, lambda(x, ...))}.
     */
    private @Nullable Lambda lambdaOf(Expr<?> attributed, Scope around) {
        Expr<?> function = Attribution.strip(attributed);
        if (function instanceof Application<?> call) {
            Lambda called = lambdaOf(call.head(), around);
            return called != null && Attribution.strip(called.body()) instanceof Lambda given ? given : null;
        }
        boolean isBound = function instanceof Variable<?> name && around.find(name.name()) != null;
        if (!isBound && definitionOf(function) instanceof Definition.ByFormula defined) {
            function = Attribution.strip(defined.formula());
        }
        return function instanceof Lambda lambda ? lambda : null;
    }

    /**
     * Evaluates a call that returns a function, as the {@code add(1)} of {@code add(1)(2)} does. {@link #lambdaOf} must
     * have found a lambda for the call.
     */
    private Closure resultOf(Application<?> call, Scope around) {
        Scope outer = scope;
        scope = around;
        List<Argument> arguments = argumentsOf(call);
        scope = outer;
        Expr<?> head = Attribution.strip(call.head());
        Scope ofHead = head instanceof Application<?> inner
                ? resultOf(inner, around).scope()
                : head instanceof Lambda ? around : around.enter(head);
        Lambda called = requireNonNull(lambdaOf(head, around));
        return new Closure(called.body(), ofHead.with(byParameter(head, called, arguments)));
    }

    /** Applies any kind of function: a parameter that holds one, a definition, Java code, a symbol or a lambda. */
    private Operand apply(Closure closure, List<? extends Argument> arguments) {
        Closure resolved = closure;
        while (Attribution.strip(resolved.function()) instanceof Variable<?> name
                && resolved.scope().find(name.name()) != null) {
            if (!(resolved.scope().find(name.name()) instanceof Closure passed)) {
                throw new Fault(
                        Fault.quote(name.name()) + " is a number here, and cannot be called; write * for a product");
            }
            resolved = passed;
        }
        Expr<?> function = Attribution.strip(resolved.function());
        Definition own = settings.definitions().get(function);
        if (own instanceof Definition.ByFormula given) {
            return applyDefined(function, given, resolved.scope(), arguments);
        }
        if (own instanceof Definition.ByCode code) {
            return applyCode(function, code, arguments);
        }
        if (function instanceof Symbol<?>) {
            return applySymbol(function, arguments);
        }
        if (function instanceof Variable<?> name) {
            return refusals.noFunction(name.name());
        }
        return applyFormula(
                function,
                function instanceof Application<?> call && lambdaOf(call, resolved.scope()) != null
                        ? resultOf(call, resolved.scope())
                        : resolved,
                arguments);
    }

    private Operand applyDefined(
            Expr<?> function, Definition.ByFormula definition, Scope around, List<? extends Argument> arguments) {
        Closure defined = new Closure(definition.formula(), around.enter(function));
        // A constant may be defined as another function, as in f = sin.
        boolean isAlias = Attribution.strip(definition.formula()) instanceof Symbol<?> other && isFunction(other);
        return nodes.ofCall(
                function,
                arguments,
                () -> isAlias ? apply(defined, arguments) : applyFormula(function, defined, arguments));
    }

    private Operand applyFormula(Expr<?> called, Closure closure, List<? extends Argument> arguments) {
        if (!(Attribution.strip(closure.function()) instanceof Lambda lambda)) {
            return refusals.meaningless("a call of "
                    + (called.depth() == 0 ? called : "what " + LeadingSymbol.innermost(called) + " gives"));
        }
        return within(closure.scope().with(byParameter(called, lambda, arguments)), lambda.body());
    }

    /** Maps each parameter of a lambda to its argument. Throws a fault if their numbers differ. */
    private static Map<String, Argument> byParameter(
            Expr<?> called, Lambda lambda, List<? extends Argument> arguments) {
        requireArity(called, lambda.variables().size(), arguments);
        Map<String, Argument> names = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            names.put(lambda.variables().get(i).name(), arguments.get(i));
        }
        return names;
    }

    /**
     * Applies a symbol that was passed as a function. It binds a temporary name to each argument, and translates an
     * ordinary application of the symbol to those names.
     */
    private Operand applySymbol(Expr<?> symbol, List<? extends Argument> arguments) {
        Map<String, Argument> names = new LinkedHashMap<>();
        arguments.forEach(argument -> names.put("argument " + (names.size() + 1), argument));
        return within(
                scope.with(names),
                Exprs.apply(symbol, names.keySet().stream().map(Variables::any).toList()));
    }

    private Operand applyCode(Expr<?> called, Definition.ByCode code, List<? extends Argument> arguments) {
        List<Operand> numbers = arguments.stream()
                .map(argument -> argument instanceof Operand number
                        ? number
                        : refusals.meaningless("a function as an argument of " + Refusals.nameOf(called)))
                .toList();
        requireArity(called, code.arity(), arguments);
        return out.call(called, code, numbers);
    }

    private Operand within(Scope inner, Expr<?> body) {
        Scope outer = scope;
        scope = inner;
        Operand value = value(body);
        scope = outer;
        return value;
    }

    private static void requireArity(Expr<?> called, int arity, List<? extends Argument> arguments) {
        if (arguments.size() != arity) {
            throw new Fault(Refusals.nameOf(called) + " takes " + arity + (arity == 1 ? " argument" : " arguments")
                    + ", not " + arguments.size());
        }
    }
}
