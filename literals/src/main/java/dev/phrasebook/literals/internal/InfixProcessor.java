package dev.phrasebook.literals.internal;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.literals.Infix;
import dev.phrasebook.processor.Dictionaries;
import dev.phrasebook.processor.internal.DictionarySearch;
import dev.phrasebook.processor.internal.Workspace;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * The annotation processor for {@link Infix}. It implements each annotated interface in the first round in which all
 * the types that the interface needs exist.
 */
public final class InfixProcessor extends AbstractProcessor {
    /**
     * Interfaces not yet implemented. They are kept by name, because javac creates new element objects in each round.
     */
    private final Set<String> waiting = new LinkedHashSet<>();

    private final Set<String> dictionaryPackages = new LinkedHashSet<>();

    /**
     * The messages printed so far. An inherited method is checked once for each subinterface, but reported only once.
     */
    private final Set<String> reported = new HashSet<>();

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of(Infix.class.getCanonicalName());
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // javac -Xlint:all warns of an unclaimed annotation.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        for (ExecutableElement method : ElementFilter.methodsIn(round.getElementsAnnotatedWith(Infix.class))) {
            waiting.add(((TypeElement) requireNonNull(method.getEnclosingElement()))
                    .getQualifiedName()
                    .toString());
        }
        Set<PackageElement> generating = ElementFilter.packagesIn(round.getElementsAnnotatedWith(Dictionaries.class));
        generating.forEach(one -> dictionaryPackages.add(one.getQualifiedName().toString()));
        // The classes of a dictionary can be seen only in the round after they are written.
        if (generating.isEmpty() && !round.errorRaised() && !round.processingOver() && !waiting.isEmpty()) {
            Workspace workspace = new Workspace(processingEnv);
            DictionarySearch search = new DictionarySearch(workspace, dictionaryPackages);
            waiting.removeIf(name -> new InterfaceStep(
                            workspace, search, workspace.elements().getTypeElement(name), reported)
                    .generate());
        } else if (round.processingOver() && !round.errorRaised()) {
            waiting.stream()
                    .map(processingEnv.getElementUtils()::getTypeElement)
                    .forEach(this::reportUnfinished);
        }
        return true;
    }

    /** Reports an interface that is still waiting after the last round. The compiler itself names the missing type. */
    private void reportUnfinished(TypeElement owner) {
        processingEnv
                .getMessager()
                .printMessage(
                        javax.tools.Diagnostic.Kind.ERROR,
                        InterfaceStep.implementationOf(owner)
                                + " cannot be generated: a type or a constant that its interface names is missing",
                        owner);
    }
}
