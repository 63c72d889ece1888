package dev.phrasebook.processor.internal;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.processor.Dictionaries;
import dev.phrasebook.processor.internal.declared.Library;
import dev.phrasebook.processor.internal.definitions.DefinitionChecker;
import dev.phrasebook.processor.internal.emit.Sources;
import dev.phrasebook.processor.internal.names.DictionaryNames;
import dev.phrasebook.processor.internal.names.KnownDictionary;
import dev.phrasebook.processor.internal.names.LibraryNames;
import dev.phrasebook.processor.internal.read.DictionaryLoader;
import dev.phrasebook.processor.internal.read.Findings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Handles {@link Dictionaries}: reads the files, checks their definitions, chooses Java names and writes the classes.
 */
final class DictionaryStep {

    private static final String WHERE_TO_LOOK =
            "give its path from the root of the class path. Under Gradle, put the resources there: "
                    + "compileJava.classpath += files(sourceSets.main.resources.srcDirs)";

    private final Workspace workspace;
    private final Set<String> packages = new TreeSet<>();

    DictionaryStep(Workspace workspace) {
        this.workspace = workspace;
    }

    /** The annotated packages of this compilation. */
    Set<String> packages() {
        return packages;
    }

    void generate(PackageElement owner) {
        Dictionaries annotation = requireNonNull(owner.getAnnotation(Dictionaries.class));
        String packageName = owner.getQualifiedName().toString();
        Findings findings = workspace.findingsOn(owner, Dictionaries.class);
        Map<String, KnownDictionary> bundled =
                packageName.equals(Catalogs.BUNDLED_PACKAGE) ? Map.of() : new Catalogs(workspace.elements()).bundled();
        Library files = new DictionaryLoader(
                        workspace::open,
                        WHERE_TO_LOOK,
                        findings,
                        List.of(annotation.signatureFolders()),
                        List.of(annotation.memberFolders()),
                        bundled.values().stream()
                                .collect(Collectors.toMap(KnownDictionary::name, KnownDictionary::asBundled)))
                .load(List.of(annotation.value()));
        Library library = DefinitionChecker.check(
                files, (base, name) -> compiledSignatures(base, name, packageName, bundled), findings);
        LibraryNames names = LibraryNames.of(library, packageName, bundled);
        names.dictionaries()
                .forEach(dictionary ->
                        noteIfBundled(dictionary, bundled.get(dictionary.cd().name()), findings));
        names.dictionaries().forEach(dictionary -> dictionary.noteClashes(findings));
        Map<String, String> sources = new LinkedHashMap<>(Sources.of(names));
        SymbolEnum symbolEnum = owner.getAnnotation(SymbolEnum.class);
        if (symbolEnum != null) {
            sources.putAll(Sources.symbolEnum(names, symbolEnum.value()));
        }
        workspace.writeSources(sources, owner, findings);
        packages.add(packageName);
    }

    /**
     * Writes the service file that lists each package's index. Indexes that an earlier run compiled into the same
     * folder stay listed, so that incremental builds work.
     */
    void finish() {
        if (packages.isEmpty()) {
            return;
        }
        List<PackageElement> owners = packages.stream()
                .map(name -> workspace.elements().getPackageElement(name))
                .toList();
        Set<String> providers = new TreeSet<>();
        packages.forEach(name -> providers.add(name + "." + LibraryNames.INDEX));
        DictionarySearch.listedIndexes(workspace, StandardLocation.CLASS_OUTPUT)
                .filter(this::isCompiled)
                .forEach(providers::add);
        workspace.writeResource(
                DictionarySearch.SERVICE_FILE,
                String.join("\n", providers) + "\n",
                workspace.findingsOn(owners.get(0), Dictionaries.class),
                owners.toArray(new Element[0]));
        owners.forEach(this::warnUnlessProvided);
    }

    /**
     * Returns the signatures of a dictionary that is bundled or already compiled. Old classes of the package being
     * generated are ignored, since its files may have changed.
     */
    private Optional<Map<String, String>> compiledSignatures(
            String base, String name, String packageName, Map<String, KnownDictionary> bundled) {
        return Optional.ofNullable(bundled.get(name))
                .filter(found -> found.base().equals(base))
                .or(() -> new DictionarySearch(workspace, Set.of())
                        .outside(packageName)
                        .filter(found ->
                                found.name().equals(name) && found.base().equals(base))
                        .findFirst())
                .map(KnownDictionary::signatures);
    }

    /** Tells the user if their dictionary has the name and base of a bundled one, whose classes readers prefer. */
    private static void noteIfBundled(DictionaryNames copy, @Nullable KnownDictionary original, Findings findings) {
        if (original != null && original.base().equals(copy.cd().base())) {
            findings.notes()
                    .accept(copy.cd().file() + ": " + original.name() + " is bundled, and readers give the classes of "
                            + original.factories().packageName()
                            + " for the symbols that it has; leave the file out, or give it a name or base of its own");
        }
    }

    /**
     * Warns if a named module lacks a {@code provides} directive for the index. Java ignores a named module's service
     * file.
     */
    private void warnUnlessProvided(PackageElement owner) {
        ModuleElement module = workspace.elements().getModuleOf(owner);
        String index = owner.getQualifiedName() + "." + LibraryNames.INDEX;
        if (module == null || module.isUnnamed() || owner.getQualifiedName().contentEquals(Catalogs.BUNDLED_PACKAGE)) {
            return;
        }
        if (ElementFilter.providesIn(module.getDirectives()).stream()
                .flatMap(provides -> provides.getImplementations().stream())
                .noneMatch(provider -> provider.getQualifiedName().contentEquals(index))) {
            workspace
                    .findingsOn(owner, Dictionaries.class)
                    .warnings()
                    .accept("readers will not find these dictionaries; add to module-info.java: provides "
                            + Sources.SERVICE + " with " + index + ";");
        }
    }

    private boolean isCompiled(String className) {
        return workspace
                .open(StandardLocation.CLASS_OUTPUT, className.replace('.', '/') + ".class")
                .isPresent();
    }
}
