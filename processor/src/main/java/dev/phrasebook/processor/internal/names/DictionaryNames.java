package dev.phrasebook.processor.internal.names;

import com.palantir.javapoet.ClassName;
import dev.phrasebook.processor.internal.declared.Cd;
import dev.phrasebook.processor.internal.declared.CdSymbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Java names of one dictionary. On a clash the earlier symbol keeps the plain name. */
public record DictionaryNames(Cd cd, KnownDictionary known, List<SymbolNames> symbols) {
    /** Methods without parameters that the generated classes inherit. */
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
        List<SymbolNames> symbols = new ArrayList<>();
        for (CdSymbol declared : cd.symbols()) {
            String type = Identifiers.type(declared.name());
            Set<String> accessors = new HashSet<>(INHERITED);
            symbols.add(new SymbolNames(
                    declared,
                    ClassName.get(
                            packageName,
                            Identifiers.unique(
                                    fixed.contains(type.toLowerCase(Locale.ROOT)) ? type + "Symbol" : type, types)),
                    Identifiers.unique(Identifiers.member(declared.name()), factories),
                    Identifiers.unique(Identifiers.constant(declared.name()), constants),
                    declared.parameters().stream()
                            .map(parameter -> Identifiers.unique(Identifiers.member(parameter.name()), accessors))
                            .toList()));
        }
        Map<String, ClassName> classes = new LinkedHashMap<>();
        symbols.forEach(symbol -> classes.put(symbol.declared().name(), symbol.type()));
        List<KnownSymbol> known = symbols.stream().map(SymbolNames::known).toList();
        return new DictionaryNames(
                cd,
                new KnownDictionary(cd.name(), cd.base(), ClassName.get(packageName, stem), classes, known),
                symbols);
    }

    public ClassName factories() {
        return known.factories();
    }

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
