package dev.phrasebook.processor.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.processor.internal.emit.Sources;
import dev.phrasebook.processor.internal.names.KnownDictionary;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.StandardLocation;

/** Finds the generated dictionaries that a {@code @Vocabulary} or an {@code @Infix} formula can refer to by name. */
public final class DictionarySearch {
    static final String SERVICE_FILE = "META-INF/services/" + Sources.SERVICE;

    private final Workspace workspace;
    private final Set<String> packages;

    /**
     * Creates a search over the given packages, which have {@code @Dictionaries} in this compilation, and over those
     * that an earlier compilation listed in the service file.
     */
    public DictionarySearch(Workspace workspace, Set<String> packages) {
        this.workspace = workspace;
        this.packages = new LinkedHashSet<>(packages);
        Stream.of(StandardLocation.CLASS_OUTPUT, StandardLocation.CLASS_PATH)
                .flatMap(place -> listedIndexes(workspace, place))
                .forEach(index -> this.packages.add(parentOf(index)));
    }

    /**
     * Maps each dictionary name to its best candidates. Several candidates mean that the name is ambiguous. The first
     * of these places that has the name wins: the named packages, the annotation's package, each of its parents, any
     * other package, the bundled dictionaries. But a bundled dictionary wins over a copy that adds nothing to it.
     *
     * @param named the annotation's {@code dictionaryPackages}
     */
    public Map<String, List<KnownDictionary>> from(String packageName, List<String> named, Consumer<String> errors) {
        Catalogs catalogs = new Catalogs(workspace.elements());
        named.stream()
                .filter(one -> catalogs.in(one).isEmpty())
                .forEach(
                        one -> errors.accept(
                                "the package " + one
                                        + " has no generated dictionaries; name one with @Dictionaries that is on the class path, and compile it again if it is old"));
        Stream<String> upwards = Stream.iterate(packageName, one -> !one.isEmpty(), DictionarySearch::parentOf);
        Map<String, List<KnownDictionary>> all = new LinkedHashMap<>();
        Stream.of(Stream.of(named), upwards.map(List::of), Stream.of(List.copyOf(packages)))
                .flatMap(some -> some)
                .forEach(equallyNear -> equallyNear.stream()
                        .flatMap(one -> catalogs.in(one).values().stream())
                        .distinct()
                        .collect(Collectors.groupingBy(KnownDictionary::name, LinkedHashMap::new, Collectors.toList()))
                        .forEach(all::putIfAbsent));
        catalogs.bundled().forEach((name, bundled) -> {
            if (all.getOrDefault(name, List.of()).stream()
                    .allMatch(own ->
                            bundled.asBundled().covers(own.base(), own.classes().keySet()))) {
                all.put(name, List.of(bundled));
            }
        });
        return all;
    }

    /** Returns the dictionaries of all known packages other than the given one. */
    Stream<KnownDictionary> outside(String packageName) {
        Catalogs catalogs = new Catalogs(workspace.elements());
        return packages.stream()
                .filter(one -> !one.equals(packageName))
                .flatMap(one -> catalogs.in(one).values().stream());
    }

    /** Returns the class names in the service file at the given location. */
    static Stream<String> listedIndexes(Workspace workspace, StandardLocation place) {
        return workspace.open(place, SERVICE_FILE).stream().flatMap(listed -> new String(listed, UTF_8).lines());
    }

    private static String parentOf(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }
}
