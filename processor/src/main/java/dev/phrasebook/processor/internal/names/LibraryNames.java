package dev.phrasebook.processor.internal.names;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.phrasebook.processor.internal.declared.Cd;
import dev.phrasebook.processor.internal.declared.Library;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The Java names of everything that one annotation generates. */
public record LibraryNames(ClassName index, List<DictionaryNames> dictionaries, List<GroupNames> groups) {
    public static LibraryNames of(Library library, String packageName) {
        Set<String> segments = new HashSet<>();
        Map<String, DictionaryNames> dictionaries = new LinkedHashMap<>();
        for (Cd cd : library.dictionaries()) {
            String segment = Identifiers.unique(Identifiers.packageSegment(cd.name()), segments);
            dictionaries.put(cd.name(), DictionaryNames.of(cd, packageName + "." + segment));
        }
        Set<String> visitors = new HashSet<>();
        List<GroupNames> groups = library.groups().stream()
                .map(group -> new GroupNames(
                        group,
                        ClassName.get(
                                packageName,
                                Identifiers.unique(Identifiers.type(group.name()) + "GroupVisitor", visitors)),
                        group.members().stream()
                                .map(cd -> requireNonNull(dictionaries.get(cd.name())))
                                .toList()))
                .toList();
        return new LibraryNames(
                ClassName.get(packageName, "DictionaryIndex"), List.copyOf(dictionaries.values()), groups);
    }
}
