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

/** All that a formula lacks for a value, collected so that one message can say it. */
public final class Refusals {
    private static final int MOST_NAMED = 20;

    private final Set<String> meaningless = new LinkedHashSet<>();
    private final Set<String> functions = new LinkedHashSet<>();
    private final Set<String> variables = new LinkedHashSet<>();

    public static String nameOf(Expr<?> function) {
        return function instanceof Variable<?> variable
                ? Fault.quote(variable.name())
                : function instanceof Application<?>
                        ? "what " + LeadingSymbol.innermost(function) + " gives"
                        : function instanceof Lambda ? "a lambda" : function.toString();
    }

    /** Refuses a name that is listed twice. The role is what the message calls it, such as "input". */
    public static void requireDistinct(List<String> names, String role) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new IllegalArgumentException("the " + role + " " + Fault.quote(name) + " is named twice");
            }
        }
    }

    /** Each of these gives a stand-in, with which translation goes on. */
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

    public static String firstOf(Collection<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }
}
