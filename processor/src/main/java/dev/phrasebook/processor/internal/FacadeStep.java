package dev.phrasebook.processor.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import dev.phrasebook.processor.internal.emit.Sources;
import dev.phrasebook.processor.internal.read.Findings;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Handles {@link Facade}: collects the members to forward, and writes the class and the list of its methods. */
final class FacadeStep {
    private FacadeStep() {}

    static void generate(Workspace workspace, TypeElement owner) {
        Facade facade = requireNonNull(owner.getAnnotation(Facade.class));
        Findings findings = workspace.findingsOn(owner, Facade.class);
        List<Element> own = staticMembers(owner);
        List<Element> members = new ArrayList<>(own);
        for (String line : facade.forwards()) {
            List<String> words = List.of(line.split(" ", -1));
            TypeElement source = workspace.elements().getTypeElement(words.get(0));
            for (String name : words.subList(1, words.size())) {
                List<Element> named = source == null
                        ? List.of()
                        : staticMembers(source).stream()
                                .filter(member -> member.getSimpleName().contentEquals(name))
                                .toList();
                if (named.isEmpty()) {
                    findings.errors().accept(words.get(0) + " has no member " + name);
                }
                members.addAll(named);
            }
        }
        ClassName name = ClassName.get(owner).peerClass(facade.name());
        workspace.writeSources(Sources.facade(name, owner, members, workspace.elements()), owner, findings);
        workspace.writeResource(
                name.canonicalName().replace('.', '/') + ".txt", listing(own, workspace.elements()), findings, owner);
    }

    private static List<Element> staticMembers(TypeElement type) {
        return type.getEnclosedElements().stream()
                .filter(member -> member.getModifiers().contains(Modifier.STATIC)
                        && !member.getModifiers().contains(Modifier.PRIVATE))
                .<Element>map(member -> member)
                .toList();
    }

    /**
     * Returns one line for each method: {@code name(parameters)}, a tab, and its Javadoc as plain text without block
     * tags.
     */
    private static String listing(List<Element> members, Elements elements) {
        return ElementFilter.methodsIn(members).stream()
                .map(method -> {
                    String parameters = method.getParameters().stream()
                            .map(VariableElement::getSimpleName)
                            .collect(joining(", "));
                    String text = elements.getDocComment(method)
                            .replaceFirst("(?s)\\n\\s*@.*", "")
                            .replaceAll("\\{@code (.*?)}", "$1")
                            .replaceAll("\\s+", " ");
                    return method.getSimpleName() + "(" + parameters + (method.isVarArgs() ? "...)\t" : ")\t")
                            + text.strip() + "\n";
                })
                .collect(joining());
    }
}
