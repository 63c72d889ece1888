package dev.phrasebook.internal.xml;

import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Markup;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/**
 * A mutable XML element with its position in the input. Trees of these hold OpenMath, and any other markup that is not
 * parsed directly as Content MathML.
 *
 * <p>There are no text nodes. In {@code <a>x<b/>y</a>}, "x" is the {@link #text} of a, and "y" is the {@link #tail} of
 * b.
 */
public final class Element implements StartTag {
    // Shared, and never added to. They are ArrayLists like the others, so that the JIT sees only one list class.
    private static final List<Markup.Attribute> NO_ATTRIBUTES = new ArrayList<>(0);
    private static final List<Element> NO_CHILDREN = new ArrayList<>(0);

    private String namespace;
    private String name;
    private List<Markup.Attribute> attributes = NO_ATTRIBUTES;
    private List<Element> children = NO_CHILDREN;
    private String text = "";
    private String tail = "";

    private int line;
    private int column;
    private int height;
    private boolean linked;

    public Element(String namespace, String name) {
        this.namespace = namespace;
        this.name = name;
    }

    public static Element mathml(String name) {
        return new Element(XmlSyntax.MATHML, name);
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

    public List<Element> children() {
        return children;
    }

    public Element child(int index) {
        return children.get(index);
    }

    public String text() {
        return text;
    }

    public String tail() {
        return tail;
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public int column() {
        return column;
    }

    /** The number of levels of elements below this one: 0 for a leaf. */
    public int height() {
        return height;
    }

    /** Whether this element or a descendant has an {@code id} or {@code xref} attribute, or is a {@code <share>}. */
    public boolean isLinked() {
        return linked || is("share");
    }

    public Element at(int line, int column) {
        this.line = line;
        this.column = column;
        return this;
    }

    /** Creates an element with this one's namespace and position. It is not added to any parent. */
    public Element sibling(String name) {
        return new Element(namespace, name).at(line, column);
    }

    public Element rename(String namespace, String name) {
        this.namespace = namespace;
        this.name = name;
        return this;
    }

    public Element addAttribute(String name, String value) {
        return addAttribute(new Markup.Attribute("", "", name, value));
    }

    public Element addAttribute(Markup.Attribute attribute) {
        if (attributes.isEmpty()) {
            attributes = new ArrayList<>(2);
        }
        attributes.add(attribute);
        linked |= attribute.name().equals("id") || attribute.name().equals("xref");
        return this;
    }

    public Element removeAttribute(String name) {
        attributes = new ArrayList<>(attributes);
        attributes.removeIf(
                attribute -> attribute.namespace().isEmpty() && attribute.name().equals(name));
        return this;
    }

    public Element setText(String text) {
        this.text = text;
        return this;
    }

    public Element setTail(String tail) {
        this.tail = tail;
        return this;
    }

    /** Appends a child. The child must be complete, since its height and links are copied at this point. */
    public Element add(Element child) {
        if (children.isEmpty()) {
            children = new ArrayList<>(4);
        }
        children.add(child);
        height = Math.max(height, child.height + 1);
        linked |= child.isLinked();
        return this;
    }

    public Element setChildren(List<Element> replacements) {
        children = NO_CHILDREN;
        replacements.forEach(this::add);
        return this;
    }

    /** Replaces this element's name, attributes and content by those of another. Its tail and position stay. */
    public void become(Element other) {
        rename(other.namespace, other.name).setText(other.text).setChildren(other.children);
        attributes = other.attributes;
    }

    /**
     * Visits this element and its descendants in document order. If the visitor returns false, the children of that
     * element are skipped.
     */
    public void walk(Predicate<Element> visitor) {
        Deque<Element> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Element next = pending.pop();
            if (visitor.test(next)) {
                for (int i = next.children.size() - 1; i >= 0; i--) {
                    pending.push(next.children.get(i));
                }
            }
        }
    }

    /** Returns the children, or throws a {@link Fault} if there is text other than white space among them. */
    public List<Element> elementsOnly() {
        refuseText(text);
        for (int i = 0; i < children.size(); i++) {
            refuseText(children.get(i).tail);
        }
        return children;
    }

    /** Returns the text, or throws a {@link Fault} if the element has children. */
    public String textOnly() {
        if (!children.isEmpty()) {
            throw notTextOnly();
        }
        return text;
    }

    /** Returns the only child, or throws a {@link Fault} if the element holds anything but one child. */
    public Element onlyChild() {
        if (elementsOnly().size() != 1) {
            throw notOneChild(children.size());
        }
        return children.get(0);
    }

    public void requireEmpty() {
        if (!elementsOnly().isEmpty()) {
            throw fault("<" + name + "> must be empty, but holds <" + children.get(0).name + ">");
        }
    }

    /** Returns the fault for an element that should hold only text, placed at its first child. */
    public Fault notTextOnly() {
        return children.get(0).fault("<" + name + "> holds text only, not <" + children.get(0).name + ">");
    }

    private void refuseText(String loose) {
        if (!WhiteSpace.isBlank(loose)) {
            throw strayText(loose);
        }
    }
}
