package dev.phrasebook.processor.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.phrasebook.processor.Dictionaries;
import dev.phrasebook.processor.internal.declared.Library;
import dev.phrasebook.processor.internal.emit.Sources;
import dev.phrasebook.processor.internal.names.LibraryNames;
import dev.phrasebook.processor.internal.read.DictionaryLoader;
import dev.phrasebook.processor.internal.read.Findings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/** Handles {@link Dictionaries} in three phases: read the files, name things, render them. */
public final class DictionaryProcessor extends AbstractProcessor {
    private static final String SERVICE_FILE = "META-INF/services/" + Sources.SERVICE;

    /** Maven leaves a module's own resources in the class output, off the class path. */
    private static final List<StandardLocation> PLACES = List.of(
            StandardLocation.CLASS_PATH,
            StandardLocation.CLASS_OUTPUT,
            StandardLocation.SOURCE_PATH,
            StandardLocation.ANNOTATION_PROCESSOR_PATH);

    private final Map<String, PackageElement> indexes = new TreeMap<>();

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        // Generated code carries the last, which unclaimed would draw a warning in the user's build.
        return Set.of(Dictionaries.class.getName(), SymbolEnum.class.getName(), Sources.FOR_GENERATED_CODE);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, it would draw a warning under -Xlint:all.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        ElementFilter.packagesIn(round.getElementsAnnotatedWith(Dictionaries.class))
                .forEach(this::generate);
        if (round.processingOver() && !indexes.isEmpty()) {
            registerIndexes();
        }
        return true;
    }

    private void generate(PackageElement owner) {
        Dictionaries annotation = requireNonNull(owner.getAnnotation(Dictionaries.class));
        Findings findings = new Findings(
                text -> report(Diagnostic.Kind.ERROR, text, owner),
                text -> report(Diagnostic.Kind.WARNING, text, owner));
        Library library = new DictionaryLoader(
                        this::open,
                        findings,
                        List.of(annotation.signatureFolders()),
                        List.of(annotation.memberFolders()))
                .load(List.of(annotation.value()));
        LibraryNames names = LibraryNames.of(library, owner.getQualifiedName().toString());
        Map<String, String> sources = new LinkedHashMap<>(Sources.of(names));
        SymbolEnum symbolEnum = owner.getAnnotation(SymbolEnum.class);
        if (symbolEnum != null) {
            sources.putAll(Sources.symbolEnum(names, symbolEnum.value()));
        }
        sources.forEach((name, source) -> {
            try (Writer file =
                    processingEnv.getFiler().createSourceFile(name, owner).openWriter()) {
                file.write(source);
            } catch (IOException e) {
                findings.errors()
                        .accept("cannot write " + name + " (" + e.getMessage() + "); remove any class of that name");
            }
        });
        indexes.put(names.index().canonicalName(), owner);
    }

    private Optional<byte[]> open(String path) {
        String relative = path.replaceFirst("^(\\.?/)+", "");
        return PLACES.stream().flatMap(place -> open(place, relative).stream()).findFirst();
    }

    private Optional<byte[]> open(StandardLocation place, String path) {
        try (InputStream in =
                processingEnv.getFiler().getResource(place, "", path).openInputStream()) {
            return Optional.of(in.readAllBytes());
        } catch (IOException | RuntimeException absent) {
            // Compilers differ in what they throw for a place that is not set, or a path that they refuse.
            return Optional.empty();
        }
    }

    /** Keeps the indexes of packages that an earlier run compiled into the same folder. */
    private void registerIndexes() {
        Set<String> providers = new TreeSet<>(indexes.keySet());
        open(StandardLocation.CLASS_OUTPUT, SERVICE_FILE)
                .ifPresent(earlier -> new String(earlier, UTF_8)
                        .lines()
                        .filter(this::isCompiled)
                        .forEach(providers::add));
        Element[] owners = indexes.values().toArray(new Element[0]);
        try (OutputStream file = processingEnv
                .getFiler()
                .createResource(StandardLocation.CLASS_OUTPUT, "", SERVICE_FILE, owners)
                .openOutputStream()) {
            file.write((String.join("\n", providers) + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            report(Diagnostic.Kind.ERROR, "cannot write " + SERVICE_FILE + ": " + e.getMessage(), owners[0]);
        }
    }

    private boolean isCompiled(String className) {
        return open(StandardLocation.CLASS_OUTPUT, className.replace('.', '/') + ".class")
                .isPresent();
    }

    private void report(Diagnostic.Kind kind, String text, Element owner) {
        for (AnnotationMirror mirror : owner.getAnnotationMirrors()) {
            if (mirror.getAnnotationType().toString().equals(Dictionaries.class.getName())) {
                processingEnv.getMessager().printMessage(kind, text, owner, mirror);
            }
        }
    }
}
