package dev.phrasebook.processor.internal.names;

import com.palantir.javapoet.ClassName;
import dev.phrasebook.processor.internal.declared.Cd;
import dev.phrasebook.processor.internal.declared.CdSymbol;
import dev.phrasebook.processor.internal.read.Findings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The Java names of one dictionary and its symbols. If two symbols want the same name, one that pins it with a
 * {@code java-name:} comment wins, and otherwise the earlier one. The other gets a number: {@code IsPrime_2}.
 */
public record DictionaryNames(Cd cd, KnownDictionary known, List<SymbolNames> symbols) {
    /** Inherited methods without parameters, in lower case. An accessor must not take one of these names. */
    private static final List<String> INHERITED = List.of(
            "head",
            "arguments",
            "children",
            "depth",
            "size",
            "symbol",
            "descendants",
            "freevariables",
            "withoutattributions",
            "writereplace",
            "astruth",
            "asarithmetic",
            "asset",
            "asfunction");

    static DictionaryNames of(Cd cd, String packageName) {
        String stem = Identifiers.type(cd.name());
        Set<String> fixed = Stream.of("", "Node", "Visitor", "BaseVisitor", "Registration")
                .map(suffix -> (stem + suffix).toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        Set<String> types = new HashSet<>(fixed);
        Set<String> factories = new HashSet<>();
        Set<String> constants = new HashSet<>();
        Map<String, SymbolNames> byName = new HashMap<>();
        for (CdSymbol declared : pinnedFirst(cd)) {
            PreferredNames plain = PreferredNames.of(declared);
            String type =
                    fixed.contains(plain.type().toLowerCase(Locale.ROOT)) ? plain.type() + "Symbol" : plain.type();
            Set<String> accessors = new HashSet<>(INHERITED);
            byName.put(
                    declared.name(),
                    new SymbolNames(
                            declared,
                            ClassName.get(packageName, Identifiers.unique(type, types)),
                            Identifiers.unique(plain.factory(), factories),
                            Identifiers.unique(plain.constant(), constants),
                            declared.parameters().stream()
                                    .map(parameter ->
                                            Identifiers.unique(Identifiers.member(parameter.name()), accessors))
                                    .toList()));
        }
        List<SymbolNames> symbols = cd.symbols().stream()
                .map(declared -> Objects.requireNonNull(byName.get(declared.name())))
                .toList();
        Map<String, ClassName> classes = new LinkedHashMap<>();
        symbols.forEach(symbol -> classes.put(symbol.declared().name(), symbol.type()));
        List<KnownSymbol> known = symbols.stream().map(SymbolNames::known).toList();
        return new DictionaryNames(
                cd,
                new KnownDictionary(cd.name(), cd.base(), ClassName.get(packageName, stem), classes, known),
                symbols);
    }

    /**
     * Reports each symbol that lost a name only because it comes later in the file. Reordering the file would silently
     * swap such names.
     */
    public void noteClashes(Findings findings) {
        Map<String, CdSymbol> owners = new HashMap<>();
        Map<String, SymbolNames> byName = symbols.stream()
                .collect(Collectors.toMap(symbol -> symbol.declared().name(), symbol -> symbol));
        for (CdSymbol symbol : pinnedFirst(cd)) {
            List<CdSymbol> rivals = new ArrayList<>();
            for (String key : PreferredNames.of(symbol).keys()) {
                CdSymbol owner = owners.putIfAbsent(key, symbol);
                if (owner != null
                        && owner.pinnedName().isPresent() == symbol.pinnedName().isPresent()) {
                    rivals.add(owner);
                }
            }
            if (!rivals.isEmpty()) {
                SymbolNames given = Objects.requireNonNull(byName.get(symbol.name()));
                findings.note(
                        cd.file(),
                        symbol.line(),
                        "the symbol '" + symbol.name() + "' has a Java name in common with '"
                                + rivals.get(0).name()
                                + "', which comes first, so it gets "
                                + given.type().simpleName() + " and " + given.constant()
                                + "; to keep names from changing with the order, give one of them <CDComment>java-name: NAME</CDComment>");
            }
        }
    }

    private static List<CdSymbol> pinnedFirst(Cd cd) {
        return cd.symbols().stream()
                .sorted(Comparator.comparing(symbol -> symbol.pinnedName().isEmpty()))
                .toList();
    }

    /** The class of constants and factory methods, such as {@code Arith1}. */
    public ClassName factories() {
        return known.factories();
    }

    /** The interface that all the symbols' classes implement, such as {@code Arith1Node}. */
    public ClassName node() {
        return known.peer("Node");
    }

    public ClassName visitor() {
        return known.visitor();
    }

    public ClassName baseVisitor() {
        return known.peer("BaseVisitor");
    }

    public ClassName registration() {
        return known.registration();
    }
}
