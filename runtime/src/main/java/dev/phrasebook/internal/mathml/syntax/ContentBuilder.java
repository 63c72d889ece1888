package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.model.internal.DeepStack;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds the syntax tree from markup that is already in the general tree. {@link ContentParser} builds the same tree
 * from a stream.
 */
final class ContentBuilder {
    private ContentBuilder() {}

    static ContentNode of(Element element) {
        return switch (ContentModel.of(element.name())) {
            case TEXT -> LeafBuilder.build(element);
            case EXPRESSIONS -> DeepStack.call(element.height(), () -> compound(element));
            case OTHER_MARKUP ->
                ElementNames.isPresentation(element.name())
                        ? new Presentation(Tag.of(element), element, within(element))
                        : new Unknown(Tag.of(element), element, within(element));
        };
    }

    /**
     * Returns the child nodes of an element that is not Content MathML, so that a {@code <share>} can find ids inside
     * it. The list is empty for an annotation, and for an element that contains no links.
     */
    static List<ContentNode> within(Element element) {
        return element.isLinked() && !SemanticsBuilder.isAnnotation(element)
                ? DeepStack.call(element.height(), () -> all(element))
                : List.of();
    }

    private static ContentNode compound(Element element) {
        Tag tag = Tag.of(element);
        List<ContentNode> children = all(element);
        try {
            element.elementsOnly();
            return CompoundBuilder.build(tag, children);
        } catch (Fault fault) {
            return new Malformed(tag, element, fault, children);
        }
    }

    private static List<ContentNode> all(Element parent) {
        List<ContentNode> children = new ArrayList<>(parent.children().size());
        for (Element child : parent.children()) {
            children.add(of(child));
        }
        return children;
    }
}
