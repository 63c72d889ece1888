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

/**
 * Spells the variables and symbols of one formula so that each reads back as the same object, adding backquotes or a
 * dictionary's name where needed. Throws a {@link Fault} if the dialect has no such spelling.
 */
final class NameSpeller {
    private final InfixDialect dialect;
    private final BuiltInNames builtIn;
    private final QualifiedNames qualified;
    private final Limits limits;

    /**
     * The constants that a bound variable hides at this point, with its name, as in {@code lambda(time, time + 1)}. It
     * is used only in a dialect with no backquotes.
     */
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

    /** Returns the name to print for a variable that is called as a function. */
    String function(String name) {
        return spell(
                name,
                builtIn.isCallable(name) || (dialect.has(Choice.ANY_NAME) && builtIn.constant(name) != null),
                "a function");
    }

    String units(String name) {
        return spell(name, /* taken= */ false, "units");
    }

    /** Returns a number's text, after checking that it is not too long to read back. */
    String number(String text) {
        limits.checkToken(text.length());
        return text;
    }

    /**
     * Runs the code that prints the scope of these bound variables, during which they hide constants of their names.
     */
    void within(List<Bindable> variables, Runnable scope) {
        List<Symbol<?>> newlyHidden = new ArrayList<>(0);
        for (Bindable variable : dialect.has(Choice.ANY_NAME) ? List.<Bindable>of() : variables) {
            Symbol<?> constant = builtIn.constant(variable.name());
            // libSBML reads INF and NaN as numbers, so a bound variable cannot hide them.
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

    /** Returns the name to print for a symbol that is not called. */
    String constant(Symbol<?> symbol) {
        String name = builtIn.nameOfConstant(symbol);
        if (name != null && hidden.containsKey(symbol)) {
            throw refusal("the symbol " + name + " where a variable of that name is bound");
        }
        return name != null ? name : qualified(symbol, " as a value");
    }

    /** Returns the name to print for this symbol when it is called with this many arguments. */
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

    /**
     * Returns {@code dictionary.name}. Throws if the dialect lacks that syntax, or if the reader would resolve it to
     * another base.
     *
     * @param use words such as " as a value", which the error adds if the symbol has a name as a function
     */
    String qualified(Symbol<?> symbol, String use) {
        if (!dialect.has(Choice.ANY_NAME) || !resolved(symbol).equals(symbol)) {
            throw refusal("the symbol " + symbol + (builtIn.nameOfFunction(symbol) != null ? use : ""));
        }
        return spell(symbol.dictionary(), /* taken= */ false, "") + "." + afterPoint(symbol.name());
    }

    Fault refusal(String what) {
        return Omissions.refusal(dialect, what);
    }

    /** Returns the symbol with the declaration that the reader will find for it, as in an added dictionary. */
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

    /** Spells the name after a dictionary's point, where {@code and}, {@code or} and {@code not} need no backquotes. */
    private String afterPoint(String name) {
        return PlainNames.isOperator(name, dialect) ? name : spell(name, /* taken= */ false, "");
    }

    /**
     * Returns the name, in backquotes if it needs them.
     *
     * @param taken whether the bare name would be read as a built-in one
     * @param what what has the name, such as "a variable", for the error in a dialect without backquotes
     */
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
