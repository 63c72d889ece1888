package dev.phrasebook.internal.infix;

import dev.phrasebook.SbmlSymbols;
import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.integer1.Integer1;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.quant1.Quant1;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.cd.rounding1.Rounding1;
import dev.phrasebook.cd.transc1.Transc1Registration;
import dev.phrasebook.internal.infix.InfixDialect.Choice;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Symbol;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names of a dialect's built-in constants and functions. Where a symbol has several names, all are read and the
 * first is written.
 *
 * <p>Never add or remove a name: stored formulas use all other names for their own variables and functions.
 */
public final class BuiltInNames {
    private static final Map<InfixDialect, BuiltInNames> BY_DIALECT = new ConcurrentHashMap<>();

    private final boolean caseSensitive;
    private final Map<String, Symbol<?>> constants = new HashMap<>();
    private final Map<String, Symbol<?>> functions = new HashMap<>();
    private final Map<String, CallForm> forms = new HashMap<>();
    private final Map<Symbol<?>, String> constantNames = new HashMap<>();
    private final Map<Symbol<?>, String> functionNames = new HashMap<>();

    private BuiltInNames(InfixDialect dialect) {
        caseSensitive = dialect.has(Choice.CASE_SENSITIVE);
        addConstant("pi", Nums1.PI);
        addConstant("exponentiale", Nums1.E);
        addConstant("INF inf infinity", Nums1.INFINITY);
        addConstant("NaN nan notanumber", Nums1.NAN);
        addConstant("true", Logic1.TRUE);
        addConstant("false", Logic1.FALSE);

        addUnderSymbolNames(
                Arith1.PLUS,
                Arith1.TIMES,
                Arith1.DIVIDE,
                Arith1.ABS,
                Rounding1.FLOOR,
                Integer1.FACTORIAL,
                Integer1.QUOTIENT);
        addUnderSymbolNames(Logic1.AND, Logic1.OR, Logic1.XOR, Logic1.NOT, Logic1.IMPLIES, Relation1.NEQ, Fns1.LAMBDA);
        addFunction("pow power", Arith1.POWER);
        addFunction("ceil ceiling", Rounding1.CEILING);
        addFunction("rem", Integer1.REMAINDER);
        for (Declaration declared : Transc1Registration.DICTIONARY.declarations()) {
            String name = declared.symbol().name();
            if (!name.equals("log")) {
                addFunction(
                        name.startsWith("arc") ? "a" + name.substring("arc".length()) + " " + name : name,
                        declared.symbol());
            }
        }
        for (CallForm form : CallForm.values()) {
            if (form.inEveryDialect() || dialect.has(Choice.MORE_FUNCTIONS)) {
                forms.put(form.name().toLowerCase(Locale.ROOT), form);
            }
        }
        forms.put("equals", CallForm.EQ);

        if (dialect.has(Choice.MORE_FUNCTIONS)) {
            addUnderSymbolNames(Arith1.GCD, Arith1.LCM, Rounding1.ROUND, Rounding1.TRUNC, Quant1.FORALL, Quant1.EXISTS);
        }
        if (dialect.has(Choice.MORE_OPERATORS)) {
            addConstant("π", Nums1.PI);
        }
        if (dialect.has(Choice.SBML_SYMBOLS)) {
            addConstant("time", SbmlSymbols.TIME);
            addConstant("avogadro", SbmlSymbols.AVOGADRO);
            addUnderSymbolNames(SbmlSymbols.DELAY, SbmlSymbols.RATE_OF);
        }
        if (dialect.has(Choice.DISTRIBUTIONS)) {
            SbmlSymbols.distributions().forEach(this::addUnderSymbolNames);
        }
    }

    public static BuiltInNames of(InfixDialect dialect) {
        BuiltInNames known = BY_DIALECT.get(dialect);
        return known != null ? known : BY_DIALECT.computeIfAbsent(dialect, BuiltInNames::new);
    }

    public Set<String> constants() {
        return Set.copyOf(constants.keySet());
    }

    /** Returns the names of all built-in functions. */
    public Set<String> callable() {
        return Stream.concat(functions.keySet().stream(), forms.keySet().stream())
                .collect(Collectors.toSet());
    }

    @Nullable
    Symbol<?> constant(String name) {
        return constants.get(key(name));
    }

    /** Returns the symbol that a call of this name applies to its arguments unchanged, as for {@code sin}, or null. */
    @Nullable
    Symbol<?> function(String name) {
        return functions.get(key(name));
    }

    /** Returns the function of this name if it rearranges its arguments, as {@code sqrt} does, or null. */
    @Nullable
    CallForm form(String name) {
        return forms.get(key(name));
    }

    boolean isCallable(String name) {
        return function(name) != null || form(name) != null;
    }

    @Nullable
    String nameOfConstant(Symbol<?> symbol) {
        return constantNames.get(symbol);
    }

    @Nullable
    String nameOfFunction(Symbol<?> symbol) {
        return functionNames.get(symbol);
    }

    private void addConstant(String names, Symbol<?> symbol) {
        enter(names, symbol, constants, constantNames);
    }

    private void addFunction(String names, Symbol<?> symbol) {
        enter(names, symbol, functions, functionNames);
    }

    private void addUnderSymbolNames(Symbol<?>... symbols) {
        for (Symbol<?> symbol : symbols) {
            addFunction(symbol.name(), symbol);
        }
    }

    /** Registers space-separated names of a symbol: all for reading, and the first for writing. */
    private void enter(String names, Symbol<?> symbol, Map<String, Symbol<?>> read, Map<Symbol<?>, String> written) {
        for (String name : names.split(" ", -1)) {
            read.put(key(name), symbol);
            written.putIfAbsent(symbol, name);
        }
    }

    private String key(String name) {
        return caseSensitive ? name : name.toLowerCase(Locale.ROOT);
    }
}
