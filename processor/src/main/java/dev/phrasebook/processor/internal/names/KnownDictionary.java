package dev.phrasebook.processor.internal.names;

import com.palantir.javapoet.ClassName;
import dev.phrasebook.processor.internal.declared.Bundled;
import dev.phrasebook.processor.internal.formula.TreeText;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A dictionary that has generated classes, whether from this compilation or an earlier one.
 *
 * @param factories the class of constants and factory methods, such as {@code Arith1}
 * @param classes each symbol's class by the symbol's name, in the dictionary's order
 */
public record KnownDictionary(
        String name, String base, ClassName factories, Map<String, ClassName> classes, List<KnownSymbol> symbols) {

    public ClassName visitor() {
        return peer("Visitor");
    }

    public ClassName registration() {
        return peer("Registration");
    }

    /** Returns the name of the method of a group's visitor that supplies this dictionary's visitor. */
    public String accessor() {
        String segment =
                factories.packageName().substring(factories.packageName().lastIndexOf('.') + 1);
        return segment.equals("otherwise") || segment.equals("visit") ? segment + "_" : segment;
    }

    public Bundled asBundled() {
        return new Bundled(base, classes.keySet());
    }

    /** Returns a class in the same package: {@code Arith1} and {@code Visitor} give {@code Arith1Visitor}. */
    ClassName peer(String suffix) {
        return factories.peerClass(factories.simpleName() + suffix);
    }

    /** Returns the definitions of all symbols in the form that generated code stores; see {@link TreeText#pack}. */
    public List<String> packedDefinitions() {
        return TreeText.pack(symbols.stream().map(KnownSymbol::definition).toList());
    }

    /** Returns the text of each symbol's signature, by the symbol's name. */
    public Map<String, String> signatures() {
        return symbols.stream().collect(Collectors.toMap(KnownSymbol::name, KnownSymbol::signature));
    }
}
