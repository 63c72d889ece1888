package dev.phrasebook.internal.xml;

import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Markup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The name, attributes and position of an XML element, with helpers to report faults at that position. */
public interface StartTag {
    String namespace();

    String name();

    List<Markup.Attribute> attributes();

    /** Counted from 1, or 0 if the element was not read from text. */
    int line();

    int column();

    default boolean is(String name) {
        return name().equals(name);
    }

    /** The value of the attribute that has this name and no namespace. */
    default @Nullable String attribute(String name) {
        return attribute("", name);
    }

    default @Nullable String attribute(String namespace, String name) {
        List<Markup.Attribute> attributes = attributes();
        for (int i = 0; i < attributes.size(); i++) {
            Markup.Attribute attribute = attributes.get(i);
            if (attribute.name().equals(name) && attribute.namespace().equals(namespace)) {
                return attribute.value();
            }
        }
        return null;
    }

    /** Returns an attribute's value with its white space collapsed, or "" if the attribute is absent. */
    default String token(String name) {
        String value = attribute(name);
        return value == null ? "" : WhiteSpace.collapse(value);
    }

    default Fault fault(String reason) {
        return new Fault(reason).at(line(), column());
    }

    /** Returns the fault for text in an element that may hold only elements. */
    default Fault strayText(String text) {
        return fault("<" + name() + "> cannot hold the text " + Fault.quote(WhiteSpace.collapse(text))
                + "; put it in an element");
    }

    /** Returns the fault for an element that must have exactly one child, and has {@code count}. */
    default Fault notOneChild(int count) {
        return fault("<" + name() + "> needs exactly one child, not " + count);
    }
}
