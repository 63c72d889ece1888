package dev.phrasebook.internal.document;

import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.Entities;
import dev.phrasebook.internal.xml.TreeBuilder;
import javax.xml.stream.XMLStreamConstants;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/**
 * Finds the formulas under an element of the caller's DOM. Only the islands are copied into our own tree, so the limits
 * apply to them and not to the rest of the document.
 */
public final class DomDocument extends SourceSequence {
    private final Node root;
    private final DomWalk walk;
    private final MarkupReaders readers;
    private final InheritedBase base;
    private final OpenElements open;

    private DomDocument(Node root, MarkupReaders readers) {
        this.root = root;
        this.walk = new DomWalk(root);
        this.readers = readers;
        this.base = InheritedBase.within(root.getParentNode());
        this.open = new OpenElements(readers.keepsEnclosing());
        walk.tagsAbove().forEach(tag -> open.enter(() -> tag));
    }

    public static FormulaSource of(org.w3c.dom.Element root, MarkupReaders readers) {
        return new DomDocument(root, readers);
    }

    @Override
    @Nullable
    FormulaSource nextSource() {
        for (int event = walk.next(); event != XMLStreamConstants.END_DOCUMENT; event = walk.next()) {
            Node node = walk.node();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Element tag = walk.tag();
                boolean prefixed =
                        node.getNodeName().contains(":") && !tag.namespace().isEmpty();
                Islands.Kind kind = Islands.kind(tag.namespace(), tag.name(), prefixed, node.isSameNode(root));
                if (kind != Islands.Kind.NONE) {
                    return open.attachTo(
                            SourceSequence.inTree(base.applyTo(copy()), kind != Islands.Kind.MATH, readers));
                }
                base.enter(tag.attribute(InheritedBase.ATTRIBUTE));
                open.enter(() -> tag);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                base.leave();
                open.leave();
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE
                    && !UnexpandedEntities.isHarmless(
                            node.getNodeName(), node.getOwnerDocument().getDoctype())) {
                throw Entities.unexpanded(node.getNodeName());
            }
        }
        return null;
    }

    /** Copies the element at which the walk stands into our own tree, and moves the walk to its end. */
    private Element copy() {
        Node island = walk.node();
        TreeBuilder builder = new TreeBuilder(readers.limits());
        for (int event = XMLStreamConstants.START_ELEMENT; ; event = walk.next()) {
            switch (event) {
                case XMLStreamConstants.START_ELEMENT -> builder.start(Namespaces.withBoundAttributes(walk.tag()));
                case XMLStreamConstants.CHARACTERS -> builder.text(walk.node().getNodeValue());
                case XMLStreamConstants.ENTITY_REFERENCE ->
                    throw Entities.unexpanded(walk.node().getNodeName());
                default -> {
                    Element closed = builder.end();
                    if (walk.node().isSameNode(island)) {
                        return closed;
                    }
                }
            }
        }
    }
}
