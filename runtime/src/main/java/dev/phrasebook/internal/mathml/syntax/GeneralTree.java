package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.model.Foreign;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Converts {@link ContentNode}s back into the "general tree" of untyped XML {@link Element}s, where markup can be
 * repaired or copied. Only the white space between elements is lost.
 */
final class GeneralTree {
    private GeneralTree() {}

    static Element of(Tag tag, List<ContentNode> children) {
        Element root = tag.toElement();
        children.forEach(child -> root.add(of(child)));
        return root;
    }

    static Element of(ContentNode root) {
        // A child must be complete before it is added to its parent, so the nodes are built in reverse order.
        List<ContentNode> inOrder = new ArrayList<>();
        ContentNodes.walk(root, node -> {
            inOrder.add(node);
            return nested(node);
        });
        Deque<Element> finished = new ArrayDeque<>();
        for (int i = inOrder.size() - 1; i >= 0; i--) {
            Element element = withOwnContent(inOrder.get(i));
            nested(inOrder.get(i)).forEach(child -> element.add(finished.pop()));
            finished.push(element);
        }
        return finished.pop();
    }

    /** Returns the children that still need converting: none if the node has kept its original element. */
    private static List<ContentNode> nested(ContentNode node) {
        return asRead(node) == null ? node.children() : List.of();
    }

    /** Returns the original element that the node has kept, or null. */
    private static @Nullable Element asRead(ContentNode node) {
        return node instanceof Unparsed unparsed
                ? unparsed.element()
                : node instanceof ContentAnnotation annotation ? annotation.source() : null;
    }

    /** Returns the node's element with its text or embedded markup, but without its child nodes. */
    private static Element withOwnContent(ContentNode node) {
        Element element = asRead(node);
        if (element != null) {
            return element;
        }
        element = node.tag().toElement();
        if (node instanceof NameToken token) {
            append(element, token.text(), token.presentation());
        } else if (node instanceof Cn number) {
            for (int i = 0; i < number.parts().size(); i++) {
                if (i > 0) {
                    element.add(element.sibling("sep"));
                }
                append(
                        element,
                        number.parts().get(i).text(),
                        number.parts().get(i).presentation());
            }
        } else if (node instanceof ForeignAnnotation annotation) {
            append(element, "", annotation.content());
        } else if (node instanceof Cs string) {
            element.setText(string.text());
        } else if (node instanceof Cbytes bytes) {
            element.setText(bytes.base64());
        }
        return element;
    }

    /** Appends the markup to the element's content, or the text if the markup is null. */
    private static void append(Element element, String text, @Nullable Foreign markup) {
        Element content = markup == null
                ? element.sibling("content").setText(text)
                : ForeignContent.toElement(markup, Limits.NONE);
        if (element.children().isEmpty()) {
            element.setText(content.text());
        } else {
            element.child(element.children().size() - 1).setTail(content.text());
        }
        content.children().forEach(element::add);
    }
}
