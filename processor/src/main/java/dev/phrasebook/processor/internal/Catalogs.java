package dev.phrasebook.processor.internal;

import com.palantir.javapoet.ClassName;
import dev.phrasebook.processor.internal.emit.Sources;
import dev.phrasebook.processor.internal.formula.TreeText;
import dev.phrasebook.processor.internal.names.KnownDictionary;
import dev.phrasebook.processor.internal.names.KnownSymbol;
import dev.phrasebook.processor.internal.names.LibraryNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.util.Elements;

/**
 * Finds the dictionaries that were generated for a package, by reading the {@code @Catalog} annotation of its
 * {@code DictionaryIndex}. It sees earlier compilations, and earlier rounds of this one.
 */
record Catalogs(Elements elements) {
    static final String BUNDLED_PACKAGE = "dev.phrasebook.cd";

    /** Returns the dictionaries that ship with the model, by name. */
    Map<String, KnownDictionary> bundled() {
        return in(BUNDLED_PACKAGE);
    }

    /** Returns the package's dictionaries by name, or an empty map if it has no index. */
    Map<String, KnownDictionary> in(String packageName) {
        Map<String, KnownDictionary> found = new LinkedHashMap<>();
        Optional.ofNullable(elements.getTypeElement(packageName + "." + LibraryNames.INDEX))
                .flatMap(index -> Mirrors.of(index, Sources.CATALOG))
                .ifPresent(catalog -> Mirrors.values(catalog, "value", AnnotationMirror.class).stream()
                        .map(Catalogs::dictionary)
                        .forEach(dictionary -> found.put(dictionary.name(), dictionary)));
        return found;
    }

    private static KnownDictionary dictionary(AnnotationMirror entry) {
        String qualified = Mirrors.text(entry, "factories");
        int dot = qualified.lastIndexOf('.');
        ClassName factories = ClassName.get(qualified.substring(0, dot), qualified.substring(dot + 1));
        List<String> symbols = Mirrors.values(entry, "symbols", String.class);
        List<String> simpleNames = Mirrors.values(entry, "classes", String.class);
        Map<String, ClassName> classes = new LinkedHashMap<>();
        for (int i = 0; i < symbols.size(); i++) {
            classes.put(symbols.get(i), factories.peerClass(simpleNames.get(i)));
        }
        return new KnownDictionary(
                Mirrors.text(entry, "name"), Mirrors.text(entry, "base"), factories, classes, declared(entry, symbols));
    }

    /** Reads the symbols of a catalog entry, which stores them as parallel arrays. */
    private static List<KnownSymbol> declared(AnnotationMirror entry, List<String> names) {
        List<String> roles = Mirrors.values(entry, "roles", String.class);
        List<String> signatures = Mirrors.values(entry, "signatures", String.class);
        List<String> constants = Mirrors.values(entry, "constants", String.class);
        List<String> methods = Mirrors.values(entry, "methods", String.class);
        List<String> definitions = TreeText.unpack(Mirrors.values(entry, "definitions", String.class), names.size());
        return IntStream.range(0, signatures.size())
                .mapToObj(i -> new KnownSymbol(
                        names.get(i),
                        roles.get(i),
                        signatures.get(i),
                        constants.get(i),
                        methods.get(i),
                        definitions.get(i)))
                .toList();
    }
}
