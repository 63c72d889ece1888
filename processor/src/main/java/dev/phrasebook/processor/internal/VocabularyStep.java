package dev.phrasebook.processor.internal;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.phrasebook.processor.Vocabulary;
import dev.phrasebook.processor.internal.definitions.CoverageProof;
import dev.phrasebook.processor.internal.emit.Sources;
import dev.phrasebook.processor.internal.formula.Tree;
import dev.phrasebook.processor.internal.names.KnownDictionary;
import dev.phrasebook.processor.internal.names.VocabularyNames;
import dev.phrasebook.processor.internal.read.Findings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Handles one {@link Vocabulary}: resolves its entries, checks its {@code covers}, and writes its translator. */
final class VocabularyStep {
    private final Workspace workspace;
    private final Element owner;
    private final AnnotationMirror annotation;
    private final Findings findings;

    private VocabularyStep(Workspace workspace, Element owner, AnnotationMirror annotation) {
        this.workspace = workspace;
        this.owner = owner;
        this.annotation = annotation;
        this.findings = workspace.findingsOn(owner, annotation);
    }

    /**
     * Generates a translator for each {@code @Vocabulary} on the element.
     *
     * @param packages the packages of this compilation that have {@code @Dictionaries}
     */
    static void generate(Workspace workspace, Element owner, Set<String> packages) {
        Set<String> taken = new HashSet<>();
        Stream.concat(
                        Mirrors.of(owner, Vocabulary.class.getCanonicalName()).stream(),
                        Mirrors.of(owner, Vocabulary.Several.class.getCanonicalName()).stream()
                                .flatMap(several -> Mirrors.values(several, "value", AnnotationMirror.class).stream()))
                .forEach(annotation -> new VocabularyStep(workspace, owner, annotation).generate(packages, taken));
    }

    /**
     * Generates the translator. A bad entry is reported and skipped, and the class is still written, so that code which
     * uses the class causes no further errors.
     */
    private void generate(Set<String> packages, Set<String> taken) {
        String name = Mirrors.text(annotation, "name");
        if (!SourceVersion.isIdentifier(name)) {
            findings.errors()
                    .accept("the name '" + name + "' cannot start the name of a class; use letters and digits");
            return;
        }
        String packageName =
                workspace.elements().getPackageOf(owner).getQualifiedName().toString();
        if (!taken.add(name)) {
            findings.errors().accept("two vocabularies are named " + name + "; rename one");
            return;
        }
        List<String> named = Mirrors.values(annotation, "dictionaryPackages", String.class);
        Map<String, List<KnownDictionary>> dictionaries =
                new DictionarySearch(workspace, packages).from(packageName, named, findings.errors());
        VocabularyEntries declared = new VocabularyEntries(name, dictionaries, findings);
        Mirrors.values(annotation, "symbols", String.class).forEach(declared::add);
        VocabularyEntries covered = new VocabularyEntries(name, dictionaries, findings);
        Mirrors.values(annotation, "covers", String.class).forEach(covered::add);
        List<ClassName> constructs = constructs();
        Set<Tree.Symbol> writtenOut = new CoverageProof(
                        dictionaries.values().stream().flatMap(List::stream).toList(),
                        declared.symbols(),
                        constructs.stream().map(ClassName::simpleName).collect(Collectors.toSet()))
                .writtenOutFor(
                        covered.symbols(), gap -> findings.errors().accept("the vocabulary " + name + " " + gap));
        VocabularyNames names = new VocabularyNames(
                name,
                ClassName.get(packageName, name + "Translator"),
                declared.classes(),
                declared.sbmlSymbols(),
                constructs,
                writtenOut);
        workspace.writeSources(Sources.translator(names), owner, findings);
    }

    /**
     * Returns the annotation's constructs. A class {@code X} is accepted only if {@code Translator} has a method
     * {@code visitX(X)}; any other is reported.
     */
    private List<ClassName> constructs() {
        Map<String, ClassName> offered = new TreeMap<>();
        TypeElement translator = workspace.elements().getTypeElement(Sources.TRANSLATOR);
        for (ExecutableElement method :
                ElementFilter.methodsIn(translator == null ? List.of() : translator.getEnclosedElements())) {
            if (method.getParameters().size() == 1
                    && TypeName.get(method.getParameters().get(0).asType()) instanceof ClassName type
                    && method.getSimpleName().contentEquals("visit" + type.simpleName())) {
                offered.put(type.canonicalName(), type);
            }
        }
        List<ClassName> constructs = new ArrayList<>();
        for (String given : Mirrors.values(annotation, "constructs", TypeMirror.class).stream()
                .map(TypeMirror::toString)
                .distinct()
                .toList()) {
            if (offered.containsKey(given)) {
                constructs.add(offered.get(given));
            } else {
                findings.errors()
                        .accept(given + " is no construct that a translator takes whole; use one of "
                                + offered.values().stream()
                                        .map(ClassName::simpleName)
                                        .collect(joining(", ")));
            }
        }
        return constructs;
    }
}
