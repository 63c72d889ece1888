package dev.phrasebook.internal.mathml.read;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.cd.carrier.Carrier;
import dev.phrasebook.cd.mathmlextra.Mathmlextra;
import dev.phrasebook.cd.mathmlkeys.Mathmlkeys;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.core.WhiteSpace;
import dev.phrasebook.internal.mathml.Annotations;
import dev.phrasebook.internal.mathml.Attributes;
import dev.phrasebook.internal.mathml.Markers;
import dev.phrasebook.internal.mathml.Presentation;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.internal.xml.MathmlEncodings;
import dev.phrasebook.internal.xml.OpenMathElements;
import dev.phrasebook.internal.xml.TreeBuilder;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** {@code <semantics>}: annotations become attributes, and in parallel markup the content is the formula. */
final class Semantics {
    private static final Set<String> OF_ANNOTATION = Set.of("cd", "name", "definitionURL", "encoding");

    private final ContentReader reader;

    Semantics(ContentReader reader) {
        this.reader = reader;
    }

    Expr<?> read(Element semantics) {
        List<Element> children = semantics.elementsOnly();
        if (children.isEmpty() || isAnnotation(children.get(0))) {
            throw new Fault("<semantics> must start with the expression that it annotates");
        }
        if (children.size() == 2 && Carrier.FOREIGN.equals(Markers.in(children.get(0)))) {
            return foreign(children.get(1));
        }
        Element content = Annotations.contentAnnotation(semantics);
        Expr<?> target =
                content == null ? reader.read(children.get(0)) : parallelContent(Annotations.contentOf(content));
        List<Attribution.Pair> pairs = new ArrayList<>();
        if (content != null) {
            pairs.add(Presentation.pair(Presentation.around(children.get(0))));
        }
        for (Element annotation : children.subList(1, children.size())) {
            if (!isAnnotation(annotation)) {
                throw annotation.fault("<" + annotation.name()
                        + "> cannot follow the first child of <semantics>; expected <annotation> or <annotation-xml>");
            }
            if (!annotation.equals(content)) {
                annotate(annotation, pairs);
            }
        }
        return reader.attributed(target, pairs, semantics, Set.of());
    }

    private Expr<?> parallelContent(Element content) {
        return OpenMathElements.includes(content.name()) ? reader.openMath(content) : reader.read(content);
    }

    private void annotate(Element annotation, List<Attribution.Pair> pairs) {
        String source = annotation.attribute("src");
        boolean linked = source != null && annotation.children().isEmpty() && WhiteSpace.isBlank(annotation.text());
        Expr<?> value = linked
                ? Mathmlextra.linkedAnnotation(
                        Literals.string(encoding(annotation)), Literals.string(requireNonNull(source)))
                : value(annotation);
        pairs.add(new Attribution.Pair(key(annotation), value));
        Set<String> used = new HashSet<>(OF_ANNOTATION);
        if (linked) {
            used.add("src");
        }
        pairs.addAll(Attributes.toPairs(annotation.attributes(), used));
    }

    private Symbol<?> key(Element annotation) {
        String name = annotation.token("name");
        String dictionary = annotation.token("cd");
        String url = annotation.token("definitionURL");
        if (!name.isEmpty() && (!dictionary.isEmpty() || url.isEmpty())) {
            return Exprs.symbol(dictionary.isEmpty() ? "mathmlkeys" : dictionary, name);
        }
        return url.isEmpty()
                ? Mathmlkeys.ALTERNATE_REPRESENTATION
                : reader.tokens().symbolAt(url);
    }

    private Expr<?> value(Element annotation) {
        if (Annotations.holdsObject(annotation)) {
            return reader.readOrForeign(Annotations.contentOf(annotation));
        }
        Foreign content = foreign(annotation);
        if (!Annotations.hasKey(annotation)) {
            return MathmlEncodings.holdsPresentation(content) ? Presentation.normalized(content) : content;
        }
        return annotation.token("encoding").equals(Annotations.PLAIN_TEXT) && !content.hasElements()
                ? Literals.string(content.text())
                : content;
    }

    private static Foreign foreign(Element annotation) {
        return ForeignContent.inside(annotation, encoding(annotation));
    }

    private static String encoding(Element annotation) {
        return TreeBuilder.orEmpty(annotation.attribute("encoding"));
    }

    private static boolean isAnnotation(Element element) {
        return element.is("annotation") || element.is("annotation-xml");
    }
}
