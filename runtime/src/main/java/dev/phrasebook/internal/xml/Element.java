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
 * An element of the general tree, which holds OpenMath and any markup that is not Content MathML as it stands. Text
 * before its first child is its own; text after a child is that child's tail.
 */
public final class Element implements StartTag {
    // Never added to. With one class of list throughout, calls on them are direct.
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

    /** How many levels of elements lie below. */
    public int height() {
        return height;
    }

    /** Whether this or an element below has an id or an xref, or is a share. */
    public boolean isLinked() {
        return linked || is("share");
    }

    public Element at(int line, int column) {
        this.line = line;
        this.column = column;
        return this;
    }

    /** A new element in this one's namespace and at its position. */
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

    /** Adds a child, which must be complete. */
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

    /** Takes over all that the other element is, but for the text after it. */
    public void become(Element other) {
        rename(other.namespace, other.name).setText(other.text).setChildren(other.children);
        attributes = other.attributes;
    }

    /**
     * Visits this element and those below in document order, skipping what is below one that is answered with false.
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

    /** The children of an element that may hold nothing else. */
    public List<Element> elementsOnly() {
        refuseText(text);
        for (int i = 0; i < children.size(); i++) {
            refuseText(children.get(i).tail);
        }
        return children;
    }

    /** The text of an element that may hold nothing else. */
    public String textOnly() {
        if (!children.isEmpty()) {
            throw notTextOnly();
        }
        return text;
    }

    /** The child of an element that must hold exactly one. */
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

    /** The fault of an element that has children, where only text belongs. */
    public Fault notTextOnly() {
        return children.get(0).fault("<" + name + "> holds text only, not <" + children.get(0).name + ">");
    }

    private void refuseText(String loose) {
        if (!WhiteSpace.isBlank(loose)) {
            throw strayText(loose);
        }
    }
}
