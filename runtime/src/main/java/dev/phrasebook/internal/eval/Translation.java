package dev.phrasebook.internal.eval;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.math.internal.Culprits;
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

/** One formula on its way to an {@link Output}: what its names stand for, and the calls, each of which is written out in full. */
public final class Translation {
    /** The values of the free variables. */
    public interface Values {
        @Nullable
        Operand of(String name);
    }

    /** An output that holds a formula, and where the formula's value is in it. */
    public record Written<O extends Output>(O output, Operand value) {}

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

    /** Gives nothing if it takes more levels than were given. Each attempt takes a new output. */
    static <O extends Output> Optional<Written<O>> of(
            Expr<?> formula, Evaluation settings, Values values, int levels, Supplier<O> outputs) {
        Limits limits = settings.limits();
        try {
            O out = outputs.get();
            Operand value;
            try {
                value = new Translation(settings, values, levels, NodeCount.onTrust(formula, limits), out)
                        .write(formula);
            } catch (NodeCount.MustBeCounted large) {
                out = outputs.get();
                new Translation(settings, values, levels, NodeCount.dryRun(limits), new NoOutput()).value(formula);
                value = new Translation(settings, values, levels, NodeCount.afterDryRun(limits), out).write(formula);
            }
            return Optional.of(new Written<>(out, value));
        } catch (TooDeep e) {
            return Optional.empty();
        }
    }

    private Operand write(Expr<?> formula) {
        Operand result = value(formula);
        refusals.throwIfAny(settings.remedies());
        if (usesTime && usesVariableOfTime) {
            settings.warnings().ofTimeBesideItsVariable(settings.remedies());
        }
        return result;
    }

    /** Writes the steps that compute a part. */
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

    /** No binder hides it. */
    Operand time() {
        usesTime = true;
        return free(settings.time());
    }

    Operand call(Application<?> call) {
        int mark = out.mark();
        return out.settle(mark, apply(call.head(), argumentsOf(call)));
    }

    private List<Argument> argumentsOf(Application<?> call) {
        List<Argument> arguments = new ArrayList<>();
        for (Expr<?> argument : call.arguments()) {
            arguments.add(isFunction(Attribution.strip(argument)) ? new Closure(argument, scope) : value(argument));
        }
        return arguments;
    }

    /** A function of this scope, at arguments that have been computed. */
    Operand apply(Expr<?> function, List<? extends Argument> arguments) {
        return apply(new Closure(function, scope), arguments);
    }

    /** The value of an object whose symbol has no meaning but, perhaps, its dictionary's definition. */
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

    /** A symbol that is built in comes to {@link #byDictionary} only with the wrong number of arguments. */
    private static boolean isMisused(Symbol<?> symbol, Application<?> call) {
        return BundledSymbol.of(symbol) != null && LeadingSymbol.bundled(call) == null;
    }

    /** Refuses an object by its symbol. Its parts are not looked at, but for the variables. */
    Operand refuse(Expr<?> node) {
        node.freeVariables().stream()
                .filter(name ->
                        scope.find(name) == null && !settings.definitions().containsKey(Variables.any(name)))
                .forEach(this::free);
        return refusals.meaningless(node instanceof Lambda ? "fns1.lambda with no arguments" : Culprits.describe(node));
    }

    private Operand free(String name) {
        Operand given = values.of(name);
        return given == null ? refusals.noValue(name) : given;
    }

    /** A user's meaning of a symbol counts before ours. */
    private @Nullable Operand byDefinition(Expr<?> node) {
        if (node instanceof Application<?> call) {
            return settings.definitions().containsKey(LeadingSymbol.innermost(call)) ? call(call) : null;
        }
        return node instanceof Symbol<?> && settings.definitions().get(node) instanceof Definition.ByFormula constant
                ? constant(node, constant)
                : null;
    }

    private Operand constant(Expr<?> symbol, Definition.ByFormula definition) {
        return nodes.ofCall(symbol, List.of(), () -> within(scope.enter(symbol), definition.formula()));
    }

    /** What the user gave for a name or a symbol, or else the symbol's definition in its dictionary. */
    private @Nullable Definition definitionOf(Expr<?> defined) {
        Definition given = settings.definitions().get(defined);
        return given != null || !(defined instanceof Symbol<?> symbol)
                ? given
                : settings.dictionaries()
                        .inDictionary(symbol)
                        .map(Definition.ByFormula::new)
                        .orElse(null);
    }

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

    /** The lambda that an object is or gives, such as what a user's meaning of {@code diff} gives for a function; or null. */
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

    /** The function that a call gives, with its parameters bound. {@link #lambdaOf} must have found one. */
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

    private static Map<String, Argument> byParameter(
            Expr<?> called, Lambda lambda, List<? extends Argument> arguments) {
        requireArity(called, lambda.variables().size(), arguments);
        Map<String, Argument> names = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            names.put(lambda.variables().get(i).name(), arguments.get(i));
        }
        return names;
    }

    /** The symbol's meaning is found as for any application of it, with a name for each argument. */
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
