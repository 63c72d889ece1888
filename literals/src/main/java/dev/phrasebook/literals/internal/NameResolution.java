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

/** Finds what each name in a formula stands for: a parameter, or a variable of the formula's own. */
final class NameResolution {
    /** A variable that is no parameter. */
    record OwnVariable(String name, boolean isBound) {}

    private final ParsedFormula formula;
    private final Map<String, Parameter> parameters;
    private final GeneratedSymbols symbols;
    private final Messages messages;

    /** Each occurrence is an object of its own. */
    private final IdentityHashMap<Expr<?>, Parameter> occurrences = new IdentityHashMap<>();

    /** The formula's own names by which it differentiates or integrates with no range. They stay free in it. */
    private final Set<String> free = new HashSet<>();

    /** The occurrences at which a derivative binds its variable, which is the same variable as outside it. */
    private final Set<Bindable> ofDerivatives = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The occurrences at which a sum, an integral or a limit binds its variable, which is a number. */
    private final Set<Bindable> numeric = Collections.newSetFromMap(new IdentityHashMap<>());

    private final IdentityHashMap<Expr<?>, Bindable> binders = new IdentityHashMap<>();

    /** Each with the parameters that it must not capture anything of. */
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

    /** The sort of an occurrence of a variable: its parameter's, or that which its construct gives it. */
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

    /** Any letter is one slip from any other, so something of the name must be left. */
    private static Optional<String> nearest(String name, Collection<String> candidates) {
        return Spelling.nearest(name, candidates)
                .filter(near -> Spelling.distance(name, near) < Math.max(name.length(), near.length()));
    }
}
