package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.StartTag;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.model.Markup;
import java.util.ArrayList;
import java.util.List;

/** The start tag of a node. A writer may add attributes to it until the node is printed. */
public final class Tag implements StartTag {
    // Never modified. It is an ArrayList so that calls on attribute lists see one class, and can be inlined.
    private static final List<Markup.Attribute> NO_ATTRIBUTES = new ArrayList<>(0);

    private final String namespace;
    private final String name;
    private final int line;
    private final int column;
    private List<Markup.Attribute> attributes = NO_ATTRIBUTES;

    public Tag(StructuralElement element) {
        this(element.element());
    }

    /** Creates a tag for output, in the MathML namespace and with no position. */
    public Tag(String name) {
        this(XmlSyntax.MATHML, name, 0, 0);
    }

    Tag(String namespace, String name, int line, int column) {
        this.namespace = namespace;
        this.name = name;
        this.line = line;
        this.column = column;
    }

    static Tag of(Element element) {
        Tag tag = new Tag(element.namespace(), element.name(), element.line(), element.column());
        element.attributes().forEach(tag::addAttribute);
        return tag;
    }

    /** Returns an empty element of the general tree with this name, position and attributes. */
    Element toElement() {
        Element element = new Element(namespace, name).at(line, column);
        attributes.forEach(element::addAttribute);
        return element;
    }

    public Tag addAttribute(String name, String value) {
        return addAttribute(new Markup.Attribute("", "", name, value));
    }

    public Tag addAttribute(Markup.Attribute attribute) {
        if (attributes.isEmpty()) {
            attributes = new ArrayList<>(2);
        }
        attributes.add(attribute);
        return this;
    }

    @Override
    public String namespace() {
        return namespace;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Markup.Attribute> attributes() {
        return attributes;
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public int column() {
        return column;
    }
}
