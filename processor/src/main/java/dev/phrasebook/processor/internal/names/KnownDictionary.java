package dev.phrasebook.processor.internal.names;

import com.palantir.javapoet.ClassName;
import dev.phrasebook.processor.internal.declared.Bundled;
import dev.phrasebook.processor.internal.formula.TreeText;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The classes of a dictionary, whether they are being generated or have been compiled.
 *
 * @param classes by the names of their symbols, in the dictionary's order
 */
public record KnownDictionary(
        String name, String base, ClassName factories, Map<String, ClassName> classes, List<KnownSymbol> symbols) {

    public ClassName visitor() {
        return peer("Visitor");
    }

    public ClassName registration() {
        return peer("Registration");
    }

    /** The method by which a group's visitor asks for the visitor of this dictionary. */
    public String accessor() {
        String segment =
                factories.packageName().substring(factories.packageName().lastIndexOf('.') + 1);
        return segment.equals("otherwise") || segment.equals("visit") ? segment + "_" : segment;
    }

    public Bundled asBundled() {
        return new Bundled(base, classes.keySet());
    }

    ClassName peer(String suffix) {
        return factories.peerClass(factories.simpleName() + suffix);
    }

    /** The definitions of all its symbols, as generated code carries them. */
    public List<String> packedDefinitions() {
        return TreeText.pack(symbols.stream().map(KnownSymbol::definition).toList());
    }

    public Map<String, String> signatures() {
        return symbols.stream().collect(Collectors.toMap(KnownSymbol::name, KnownSymbol::signature));
    }
}
