package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.cd.carrier.Carrier;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.internal.xml.MathmlEncodings;
import dev.phrasebook.internal.xml.OpenMathElements;
import dev.phrasebook.internal.xml.StartTag;
import dev.phrasebook.internal.xml.TreeBuilder;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds the node for a {@code <semantics>}. An annotation may hold any XML, so it arrives in the general tree. This
 * class decides, from the annotation's attributes and its siblings, whether to parse its content as an expression.
 */
final class SemanticsBuilder {
    private SemanticsBuilder() {}

    static ContentNode build(Tag tag, List<ContentNode> children) {
        if (children.isEmpty() || isAnnotation(children.get(0).tag())) {
            throw tag.fault("<semantics> must start with the expression that it annotates");
        }
        ContentNode first = children.get(0);

        boolean carriesForeign = children.size() == 2 && Carrier.FOREIGN.equals(Markers.in(first));
        ContentAnnotation meaning = null;
        List<Annotation> annotations = new ArrayList<>();
        for (ContentNode child : children.subList(1, children.size())) {
            if (!(child instanceof Unknown given) || !isAnnotation(child.tag())) {
                throw child.tag()
                        .fault(
                                "<" + child.tag().name()
                                        + "> cannot follow the first child of <semantics>; expected <annotation> or <annotation-xml>");
            }
            Unknown unknown = withKeyOfMathml2(given);
            if (meaning == null && first instanceof Presentation && saysTheSameInContent(unknown.element())) {
                meaning = content(unknown);
            } else {
                annotations.add(
                        holdsObject(unknown.element()) && !carriesForeign ? content(unknown) : foreign(unknown));
            }
        }
        return meaning != null && first instanceof Presentation presentation
                ? new ParallelMarkup(tag, presentation, meaning, annotations)
                : new Semantics(tag, first, annotations);
    }

    /** Moves a key that is stored in the attribute {@code other}, as MathML 2 requires, to {@code definitionURL}. */
    private static Unknown withKeyOfMathml2(Unknown annotation) {
        String url = Annotation.keyInOther(annotation.tag());
        if (url == null || Annotation.hasKey(annotation.tag())) {
            return annotation;
        }
        Element given = annotation.element();
        Element keyed = given.sibling(given.name()).setText(given.text()).setChildren(given.children());
        given.attributes().forEach(keyed::addAttribute);
        keyed.removeAttribute("other").removeAttribute("definitionURL").addAttribute("definitionURL", url);
        return new Unknown(Tag.of(keyed), keyed, List.of());
    }

    /** Returns whether a {@code <semantics>} is parallel markup, or would be if it were not malformed. */
    static boolean isParallel(ContentNode semantics) {
        return semantics instanceof Malformed malformed
                ? malformed.element().children().stream().anyMatch(SemanticsBuilder::saysTheSameInContent)
                : semantics instanceof ParallelMarkup;
    }

    static boolean isAnnotation(StartTag tag) {
        return tag.is("annotation") || tag.is("annotation-xml");
    }

    /** Returns whether the annotation holds Content MathML under a key, which is parsed as an expression. */
    private static boolean holdsObject(Element annotation) {
        return holdsElements(annotation)
                && Annotation.hasKey(annotation)
                && MathmlEncodings.isContent(annotation.token("encoding"));
    }

    /** Returns whether the annotation gives the Content MathML or OpenMath equivalent of what it annotates. */
    private static boolean saysTheSameInContent(Element annotation) {
        String key = annotation.token("name");
        boolean saysTheSame = !Annotation.hasKey(annotation)
                || key.equals(BundledSymbol.MATHMLKEYS_ALTERNATE_REPRESENTATION.symbolName())
                || key.equals(BundledSymbol.MATHMLKEYS_CONTENTEQUIV.symbolName());
        if (!saysTheSame || !holdsElements(annotation)) {
            return false;
        }
        Element first = annotation.child(0);
        String name =
                first.is("math") && !first.children().isEmpty() ? first.child(0).name() : first.name();
        return MathmlEncodings.isContent(annotation.token("encoding"))
                || ElementNames.isContent(name)
                || OpenMathElements.includes(name);
    }

    private static boolean holdsElements(Element annotation) {
        return annotation.is("annotation-xml") && !annotation.children().isEmpty();
    }

    /** Parses the annotation's only child as an expression. That child may be wrapped in a {@code <math>}. */
    private static ContentAnnotation content(Unknown annotation) {
        Element source = annotation.element();
        ContentNode content;
        try {
            Element child = source.onlyChild();
            content = ContentBuilder.of(child.is("math") ? child.onlyChild() : child);
        } catch (Fault fault) {
            content = new Malformed(new Tag("math"), source, fault, List.of());
        }
        return new ContentAnnotation(annotation.tag(), content, source);
    }

    private static ForeignAnnotation foreign(Unknown annotation) {
        String encoding = TreeBuilder.orEmpty(annotation.tag().attribute("encoding"));
        return new ForeignAnnotation(annotation.tag(), ForeignContent.inside(annotation.element(), encoding));
    }
}
