package dev.phrasebook.internal.eval;

import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Collects the reasons why a formula cannot be evaluated, so that one message can list them all: symbols with no
 * numeric meaning, undefined functions, and variables with no value. The methods that record a reason return NaN as a
 * placeholder, so that the translation can continue.
 */
public final class Refusals {
    /** The most names that one list in a message shows. */
    private static final int MOST_NAMED = 20;

    private final Set<String> meaningless = new LinkedHashSet<>();
    private final Set<String> functions = new LinkedHashSet<>();
    private final Set<String> variables = new LinkedHashSet<>();

    /** Returns what a message calls a function: {@code 'f'}, {@code transc1.sin}, "a lambda" or "what ... gives". */
    public static String nameOf(Expr<?> function) {
        return function instanceof Variable<?> variable
                ? Fault.quote(variable.name())
                : function instanceof Application<?>
                        ? "what " + LeadingSymbol.innermost(function) + " gives"
                        : function instanceof Lambda ? "a lambda" : function.toString();
    }

    /** Throws if a name is listed twice. The role is what the message calls such a name, for example "input". */
    public static void requireDistinct(List<String> names, String role) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new IllegalArgumentException("the " + role + " " + Fault.quote(name) + " is named twice");
            }
        }
    }

    Operand meaningless(String what) {
        meaningless.add(what);
        return Operand.NAN;
    }

    Operand noFunction(String name) {
        functions.add(Fault.quote(name));
        return Operand.NAN;
    }

    Operand noValue(String name) {
        variables.add(Fault.quote(name));
        return Operand.NAN;
    }

    void throwIfAny(Remedies remedies) {
        List<String> parts = new ArrayList<>(0);
        if (!meaningless.isEmpty()) {
            parts.add("no numeric meaning is known for " + firstOf(meaningless));
        }
        if (!functions.isEmpty()) {
            parts.add("no function is named " + firstOf(functions) + "; " + remedies.functions());
        }
        if (!variables.isEmpty()) {
            parts.add("no value is given for " + firstOf(variables) + "; " + remedies.variables());
        }
        if (!parts.isEmpty()) {
            throw new Fault(String.join("; and ", parts));
        }
    }

    /** Joins the first few names with commas, and says how many more there are. */
    public static String firstOf(Collection<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }
}
