package dev.phrasebook.processor.internal.names;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.phrasebook.processor.internal.declared.Cd;
import dev.phrasebook.processor.internal.declared.Library;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The Java names of everything that one {@code @Dictionaries} annotation generates. */
public record LibraryNames(ClassName index, List<DictionaryNames> dictionaries, List<GroupNames> groups) {
    /** The simple name of the class that lists a package's dictionaries. */
    public static final String INDEX = "DictionaryIndex";

    /**
     * Chooses the names, with one subpackage of {@code packageName} for each dictionary.
     *
     * @param bundled the dictionaries, by name, that a group may list although the library lacks them
     */
    public static LibraryNames of(Library library, String packageName, Map<String, KnownDictionary> bundled) {
        Set<String> segments = new HashSet<>();
        Map<String, DictionaryNames> dictionaries = new LinkedHashMap<>();
        for (Cd cd : library.dictionaries()) {
            String segment = Identifiers.unique(Identifiers.packageSegment(cd.name()), segments);
            dictionaries.put(cd.name(), DictionaryNames.of(cd, packageName + "." + segment));
        }
        Map<String, KnownDictionary> known = new HashMap<>(bundled);
        dictionaries.forEach((name, dictionary) -> known.put(name, dictionary.known()));
        Set<String> visitors = new HashSet<>();
        List<GroupNames> groups = library.groups().stream()
                .map(group -> new GroupNames(
                        group,
                        ClassName.get(
                                packageName,
                                Identifiers.unique(Identifiers.type(group.name()) + "GroupVisitor", visitors)),
                        group.members().stream()
                                .map(name -> requireNonNull(known.get(name)))
                                .toList()))
                .toList();
        return new LibraryNames(ClassName.get(packageName, INDEX), List.copyOf(dictionaries.values()), groups);
    }
}
