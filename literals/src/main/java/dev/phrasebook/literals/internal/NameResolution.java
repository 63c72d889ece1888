package dev.phrasebook.literals.internal;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Position;
import dev.phrasebook.internal.check.TermSort;
import dev.phrasebook.internal.infix.BuiltInNames;
import dev.phrasebook.internal.infix.InfixDialect;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.message.Spelling;
import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.rewrite.Rewrites;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Resolves each name in a formula to a parameter of the method or a variable of the formula itself, and reports unknown
 * names.
 */
final class NameResolution {
    /** A variable that the formula introduces itself, rather than a parameter. */
    record OwnVariable(String name, boolean isBound) {}

    private final ParsedFormula formula;
    private final Map<String, Parameter> parameters;
    private final GeneratedSymbols symbols;
    private final Messages messages;

    /** The parameter that each occurrence of a name refers to. Every occurrence is a distinct object. */
    private final IdentityHashMap<Expr<?>, Parameter> occurrences = new IdentityHashMap<>();

    /**
     * Names such as {@code t} in {@code diff(a, t)} or {@code integral(a, t)} that are not parameters. They stay free
     * variables of the formula.
     */
    private final Set<String> free = new HashSet<>();

    /**
     * The places where a derivative binds its variable. These open no new scope: the variable is the same as outside.
     */
    private final Set<Bindable> ofDerivatives = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The places where a sum, an integral or a limit binds its variable, which is then known to be a number. */
    private final Set<Bindable> numeric = Collections.newSetFromMap(new IdentityHashMap<>());

    /** For each occurrence of a bound variable, the place where it is bound. */
    private final IdentityHashMap<Expr<?>, Bindable> binders = new IdentityHashMap<>();

    /** The formula's own variables, each with the parameters in its scope, whose free variables it must not capture. */
    private final Map<OwnVariable, Set<Parameter>> own = new LinkedHashMap<>();

    private final Deque<Bindable> scope = new ArrayDeque<>();

    NameResolution(
            ParsedFormula formula, Map<String, Parameter> parameters, GeneratedSymbols symbols, Messages messages) {
        this.formula = formula;
        this.parameters = parameters;
        this.symbols = symbols;
        this.messages = messages;
        Rewrites.subterms(formula.expr())
                .flatMap(term -> Decomposition.of(term).parts().stream())
                .filter(Part::binds)
                .forEach(this::noteBoundVariable);
        resolve(formula.expr(), formula.place(), /* called= */ false);
    }

    Optional<Parameter> parameterAt(Expr<?> occurrence) {
        return Optional.ofNullable(occurrences.get(occurrence));
    }

    /** Returns the sort of an occurrence of a name: that of its parameter, or the one that its binder implies. */
    TermSort sortAt(Expr<?> occurrence) {
        return parameterAt(occurrence)
                .map(Parameter::sort)
                .orElse(numeric.contains(binders.get(occurrence)) ? TermSort.ARITHMETIC : TermSort.UNKNOWN);
    }

    OwnVariable ownVariableAt(Variable<?> occurrence) {
        return new OwnVariable(occurrence.name(), binders.containsKey(occurrence));
    }

    Map<OwnVariable, Set<Parameter>> ownVariables() {
        return own;
    }

    void warnOfUnusedParameters() {
        for (Parameter parameter : parameters.values()) {
            if (!occurrences.containsValue(parameter)) {
                messages.warning("the parameter " + parameter.name() + " is not used in the formula"
                        + hintForUnused(parameter.name()));
            }
        }
    }

    /** Returns a hint for a parameter that looks used, but is hidden by a built-in function or a bound variable. */
    private String hintForUnused(String name) {
        if (BuiltInNames.of(InfixDialect.COMMON).callable().contains(name)) {
            return "; a call of it needs backquotes, since " + name + " is built in";
        }
        return own.containsKey(new OwnVariable(name, true)) ? "; to have it bound, declare it as a Variable" : "";
    }

    private void noteBoundVariable(Part part) {
        Bindable variable = (Bindable) part.expr();
        if (part.kind() == Part.Kind.PRIVATE_VARIABLE) {
            if (part.sort() == Signature.SortName.ARITHMETIC) {
                numeric.add(variable);
            }
            return;
        }
        ofDerivatives.add(variable);
        Parameter parameter = parameters.get(variable.name());
        if (parameter == null) {
            free.add(variable.name());
        } else if (!parameter.isVariable()) {
            messages.error(
                    formula.placeOf(variable.asExpr(), formula.place()),
                    "the parameter " + variable.name()
                            + " must be a variable here; declare it as Variable<Sort.Arithmetic>");
        }
    }

    /**
     * Resolves all names in the node. {@code called} says whether the node is the head of its parent, like f in f(x).
     */
    private void resolve(Expr<?> node, Position around, boolean called) {
        Position place = formula.placeOf(node, around);
        if (node instanceof Variable<?> variable) {
            resolveName(variable, place, called);
        } else if (node instanceof Symbol<?> symbol && symbols.of(symbol).isEmpty()) {
            messages.error(
                    place, "the classes of " + symbol + " are not found; name their package in dictionaryPackages");
        }
        int outer = scope.size();
        for (Bindable variable : node instanceof Binding<?> binding ? binding.variables() : List.<Bindable>of()) {
            Parameter parameter = parameters.get(variable.name());
            if ((parameter == null || !parameter.isVariable()) && !ofDerivatives.contains(variable)) {
                scope.push(variable);
            }
        }
        List<Expr<?>> children = node.children();
        for (int i = 0; i < children.size(); i++) {
            resolve(children.get(i), place, i == 0);
        }
        while (scope.size() > outer) {
            scope.pop();
        }
    }

    private void resolveName(Variable<?> variable, Position place, boolean called) {
        scope.stream()
                .filter(binder -> binder.name().equals(variable.name()))
                .findFirst()
                .ifPresent(binder -> binders.put(variable, binder));
        if (binders.containsKey(variable) || free.contains(variable.name())) {
            own.putIfAbsent(ownVariableAt(variable), new LinkedHashSet<>());
            return;
        }
        Parameter parameter = parameters.get(variable.name());
        if (parameter == null) {
            messages.error(place, unknown(variable.name(), called));
            return;
        }
        occurrences.put(variable, parameter);
        if (parameter.literal().isEmpty()) {
            scope.forEach(binder -> requireNonNull(own.get(new OwnVariable(binder.name(), true)))
                    .add(parameter));
        }
    }

    private String unknown(String name, boolean called) {
        BuiltInNames builtIn = BuiltInNames.of(InfixDialect.COMMON);
        List<String> declared = Stream.of(
                        parameters.keySet(), scope.stream().map(Bindable::name).toList(), free)
                .<String>flatMap(Collection::stream)
                .toList();
        Set<String> given = called ? builtIn.callable() : builtIn.constants();
        Optional<String> meant = name.equals("e") && !called
                ? Optional.of("exponentiale")
                : nearest(name, called ? given : declared).or(() -> nearest(name, called ? declared : given));
        return "unknown " + (called ? "function " : "name ") + Fault.quote(name)
                + meant.map(near -> " (did you mean " + near + "?)").orElse("")
                + ": it is no parameter of the method, and the formula does not bind it here";
    }

    /**
     * Suggests a similar name, but only if it has something in common: any single letter is one edit from any other.
     */
    private static Optional<String> nearest(String name, Collection<String> candidates) {
        return Spelling.nearest(name, candidates)
                .filter(near -> Spelling.distance(name, near) < Math.max(name.length(), near.length()));
    }
}
