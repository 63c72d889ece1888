package dev.phrasebook.processor.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.TypeSpec;
import dev.phrasebook.processor.internal.emit.Sources;
import dev.phrasebook.processor.internal.read.Findings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/** Wraps the compiler's environment for the processor's steps: reads resources, writes files and reports messages. */
public record Workspace(ProcessingEnvironment environment) {
    /** Where to look for resources. Maven puts a module's own resources in the class output, not on the class path. */
    private static final List<StandardLocation> PLACES = List.of(
            StandardLocation.CLASS_PATH,
            StandardLocation.CLASS_OUTPUT,
            StandardLocation.SOURCE_PATH,
            StandardLocation.ANNOTATION_PROCESSOR_PATH);

    public Elements elements() {
        return environment.getElementUtils();
    }

    /** Reads a resource from the first location that has it. A leading {@code /} or {@code ./} is ignored. */
    Optional<byte[]> open(String path) {
        String relative = path.replaceFirst("^(\\.?/)+", "");
        return PLACES.stream().flatMap(place -> open(place, relative).stream()).findFirst();
    }

    Optional<byte[]> open(StandardLocation place, String path) {
        try (InputStream in =
                environment.getFiler().getResource(place, "", path).openInputStream()) {
            return Optional.of(in.readAllBytes());
        } catch (IOException | RuntimeException absent) {
            // Compilers throw different exceptions for a location that is not set, or a path that they refuse.
            return Optional.empty();
        }
    }

    /** Writes the source file of a class, and reports a failure to {@code errors}. */
    public void writeSource(String packageName, TypeSpec type, Element owner, Consumer<String> errors) {
        writeSources(Sources.of(packageName, type), owner, new Findings(errors, errors, errors));
    }

    /** Writes source files, given as a map from qualified class name to source text. */
    void writeSources(Map<String, String> sources, Element owner, Findings findings) {
        sources.forEach((name, source) -> {
            try (Writer file =
                    environment.getFiler().createSourceFile(name, owner).openWriter()) {
                file.write(source);
            } catch (IOException e) {
                findings.errors()
                        .accept("cannot write " + name + " (" + e.getMessage() + "); remove any class of that name");
            }
        });
    }

    void writeResource(String path, String text, Findings findings, Element... owners) {
        try (OutputStream file = environment
                .getFiler()
                .createResource(StandardLocation.CLASS_OUTPUT, "", path, owners)
                .openOutputStream()) {
            file.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            findings.errors().accept("cannot write " + path + ": " + e.getMessage());
        }
    }

    /** Returns a sink that reports messages at the given annotation in the user's source. */
    Findings findingsOn(Element owner, AnnotationMirror annotation) {
        Function<Diagnostic.Kind, Consumer<String>> of =
                kind -> text -> environment.getMessager().printMessage(kind, text, owner, annotation);
        return new Findings(
                of.apply(Diagnostic.Kind.ERROR), of.apply(Diagnostic.Kind.WARNING), of.apply(Diagnostic.Kind.NOTE));
    }

    Findings findingsOn(Element owner, Class<?> annotation) {
        return findingsOn(
                owner, Mirrors.of(owner, annotation.getCanonicalName()).orElseThrow());
    }
}
