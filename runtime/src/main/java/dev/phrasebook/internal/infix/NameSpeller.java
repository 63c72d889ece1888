package dev.phrasebook.internal.infix;

import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.infix.InfixDialect.Choice;
import dev.phrasebook.internal.io.Quoting;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Spells the names of one formula so that each reads back as what it is, or refuses. */
final class NameSpeller {
    private final InfixDialect dialect;
    private final BuiltInNames builtIn;
    private final QualifiedNames qualified;
    private final Limits limits;

    /** In a dialect with no backquotes, the constants that a bound name hides here, as in {@code lambda(time, time + 1)}. */
    private final Map<Symbol<?>, String> hidden = new HashMap<>(0);

    NameSpeller(InfixSyntax syntax, Limits limits) {
        this.dialect = syntax.dialect();
        this.builtIn = BuiltInNames.of(dialect);
        this.qualified = syntax.qualifiedNames();
        this.limits = limits;
    }

    InfixDialect dialect() {
        return dialect;
    }

    String variable(String name) {
        Symbol<?> constant = builtIn.constant(name);
        return spell(name, constant != null && !name.equals(hidden.get(constant)), "a variable");
    }

    /** The name of a variable that is called. */
    String function(String name) {
        return spell(
                name,
                builtIn.isCallable(name) || (dialect.has(Choice.ANY_NAME) && builtIn.constant(name) != null),
                "a function");
    }

    String units(String name) {
        return spell(name, /* taken= */ false, "units");
    }

    String number(String text) {
        limits.checkToken(text.length());
        return text;
    }

    /** Writes what stands in the scope of the variables. */
    void within(List<Bindable> variables, Runnable scope) {
        List<Symbol<?>> newlyHidden = new ArrayList<>(0);
        for (Bindable variable : dialect.has(Choice.ANY_NAME) ? List.<Bindable>of() : variables) {
            Symbol<?> constant = builtIn.constant(variable.name());
            // To libSBML these two are numbers, which nothing hides.
            if (constant != null
                    && !constant.equals(Nums1.INFINITY)
                    && !constant.equals(Nums1.NAN)
                    && hidden.putIfAbsent(constant, variable.name()) == null) {
                newlyHidden.add(constant);
            }
        }
        scope.run();
        newlyHidden.forEach(hidden::remove);
    }

    /** A symbol as a value. */
    String constant(Symbol<?> symbol) {
        String name = builtIn.nameOfConstant(symbol);
        if (name != null && hidden.containsKey(symbol)) {
            throw refusal("the symbol " + name + " where a variable of that name is bound");
        }
        return name != null ? name : qualified(symbol, " as a value");
    }

    /** A symbol before so many arguments. */
    String operator(Symbol<?> symbol, int arguments) {
        Symbol<?> known = known(symbol);
        if (QualifiedNames.isBinder(known)) {
            throw refusal("an application of the binder " + symbol);
        }
        if (!Arity.of(known).accepts(arguments)) {
            throw refusal(symbol + " with " + arguments + (arguments == 1 ? " argument" : " arguments"));
        }
        String name = builtIn.nameOfFunction(symbol);
        return name != null ? name : qualified(symbol, "");
    }

    String binder(Symbol<?> symbol) {
        if (!QualifiedNames.isBinder(known(symbol))) {
            throw refusal("a binding of " + symbol + ", which is not known as a binder");
        }
        String name = builtIn.nameOfFunction(symbol);
        return name != null ? name : qualified(symbol, "");
    }

    /** The reader gives the base back only if it knows the dictionary. */
    String qualified(Symbol<?> symbol, String use) {
        if (!dialect.has(Choice.ANY_NAME) || !resolved(symbol).equals(symbol)) {
            throw refusal("the symbol " + symbol + (builtIn.nameOfFunction(symbol) != null ? use : ""));
        }
        return spell(symbol.dictionary(), /* taken= */ false, "") + "." + afterPoint(symbol.name());
    }

    Fault refusal(String what) {
        return Omissions.refusal(dialect, what);
    }

    /** The symbol with the declaration that the reader will find. */
    private Symbol<?> known(Symbol<?> symbol) {
        return symbol.declaration().isPresent()
                        || !dialect.has(Choice.ANY_NAME)
                        || !resolved(symbol).equals(symbol)
                ? symbol
                : resolved(symbol);
    }

    private Symbol<?> resolved(Symbol<?> symbol) {
        return qualified.resolve(symbol.dictionary(), symbol.name());
    }

    private String afterPoint(String name) {
        return PlainNames.isOperator(name, dialect) ? name : spell(name, /* taken= */ false, "");
    }

    private String spell(String name, boolean taken, String what) {
        limits.checkToken(name.length());
        if (!taken && PlainNames.isPlain(name, dialect)) {
            return name;
        }
        if (!dialect.has(Choice.ANY_NAME)) {
            throw refusal(what + " named " + Fault.quote(name) + (taken ? ", since that name is built in" : ""));
        }
        return Quoting.quoted(name, '`');
    }
}
