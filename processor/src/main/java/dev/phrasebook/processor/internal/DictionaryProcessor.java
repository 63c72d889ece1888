package dev.phrasebook.processor.internal;

import dev.phrasebook.processor.Dictionaries;
import dev.phrasebook.processor.Vocabulary;
import dev.phrasebook.processor.internal.emit.Sources;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * The annotation processor. It passes each annotation to the step that handles it, and defers vocabularies and facades
 * until the dictionaries' classes exist.
 */
public final class DictionaryProcessor extends AbstractProcessor {
    /** Deferred elements are kept by name, because javac creates new element objects in each round. */
    private final Set<String> waitingPackages = new LinkedHashSet<>();

    private final Set<String> waitingTypes = new LinkedHashSet<>();
    private @Nullable DictionaryStep dictionaries;

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        // Generated code uses the last two. If no processor claimed them, javac would warn in the user's build.
        return Set.of(
                Dictionaries.class.getCanonicalName(),
                Vocabulary.class.getCanonicalName(),
                Vocabulary.Several.class.getCanonicalName(),
                SymbolEnum.class.getCanonicalName(),
                Facade.class.getCanonicalName(),
                Sources.FOR_GENERATED_CODE,
                Sources.CATALOG);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // javac -Xlint:all warns of unclaimed annotations.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Workspace workspace = new Workspace(processingEnv);
        DictionaryStep step = dictionaries == null ? new DictionaryStep(workspace) : dictionaries;
        dictionaries = step;
        Set<PackageElement> withDictionaries =
                ElementFilter.packagesIn(round.getElementsAnnotatedWith(Dictionaries.class));
        withDictionaries.forEach(step::generate);
        for (Element owner :
                round.getElementsAnnotatedWithAny(Set.of(Vocabulary.class, Vocabulary.Several.class, Facade.class))) {
            (owner instanceof PackageElement ? waitingPackages : waitingTypes)
                    .add(((QualifiedNameable) owner).getQualifiedName().toString());
        }
        // The classes of a dictionary can be seen only in the round after they are written.
        if (withDictionaries.isEmpty() && !round.errorRaised()) {
            for (Element owner : takeWaiting(workspace.elements())) {
                VocabularyStep.generate(workspace, owner, step.packages());
                if (owner instanceof TypeElement type && type.getAnnotation(Facade.class) != null) {
                    FacadeStep.generate(workspace, type);
                }
            }
        }
        if (round.processingOver()) {
            step.finish();
        }
        return true;
    }

    /** Returns the deferred elements as they are in this round, and clears the queue. */
    private List<Element> takeWaiting(Elements elements) {
        List<Element> owners = Stream.<Element>concat(
                        waitingPackages.stream().map(elements::getPackageElement),
                        waitingTypes.stream().map(elements::getTypeElement))
                .toList();
        waitingPackages.clear();
        waitingTypes.clear();
        return owners;
    }
}
