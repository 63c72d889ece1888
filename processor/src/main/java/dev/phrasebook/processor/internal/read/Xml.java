package dev.phrasebook.processor.internal.read;

import jakarta.xml.bind.annotation.XmlAnyElement;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlMixed;
import jakarta.xml.bind.annotation.XmlTransient;
import java.util.ArrayList;
import java.util.List;
import org.w3c.dom.Element;

/** The classes into which JAXB reads dictionary, signature and group files. */
final class Xml {
    private Xml() {}

    /** An element with the line on which it starts, which {@link XmlBinder} fills in. */
    @XmlTransient
    abstract static class Located {
        int line;
    }

    /** {@code <CD>}, the root of an {@code .ocd} file. */
    static final class Dictionary extends Located {
        @XmlElement(name = "CDName")
        String name = "";

        @XmlElement(name = "CDBase")
        String base = "";

        @XmlElement(name = "Description")
        String description = "";

        @XmlElement(name = "CDDefinition")
        List<Symbol> symbols = new ArrayList<>();
    }

    /** {@code <CDDefinition>}, which declares one symbol. */
    static final class Symbol extends Located {
        @XmlElement(name = "Name")
        String name = "";

        @XmlElement(name = "Role")
        String role = "";

        @XmlElement(name = "Description")
        String description = "";

        @XmlElement(name = "CDComment")
        List<String> comments = new ArrayList<>();

        @XmlElement(name = "Example")
        List<ObjectContainer> examples = new ArrayList<>();

        @XmlElement(name = "CMP")
        List<String> propertiesInWords = new ArrayList<>();

        @XmlElement(name = "FMP")
        List<ObjectContainer> properties = new ArrayList<>();
    }

    /** {@code <CDSignatures>}, the root of an {@code .sts} file. */
    static final class Signatures extends Located {
        @XmlAttribute
        String cd = "";

        @XmlElement(name = "Signature")
        List<ObjectContainer> signatures = new ArrayList<>();
    }

    /** An element that contains OpenMath objects: {@code <Example>}, {@code <FMP>} or {@code <Signature>}. */
    static final class ObjectContainer extends Located {
        static final String DEFINING = "defining";

        @XmlAttribute
        String name = "";

        @XmlAttribute
        String kind = "";

        /** Elements, and the strings between them. */
        @XmlMixed
        @XmlAnyElement
        List<Object> content = new ArrayList<>();

        boolean isDefining() {
            return kind.strip().equals(DEFINING);
        }

        List<Element> objects() {
            return content.stream()
                    .filter(Element.class::isInstance)
                    .map(Element.class::cast)
                    .toList();
        }
    }

    /** {@code <CDGroup>}, the root of a {@code .cdg} file. */
    static final class Group extends Located {
        @XmlElement(name = "CDGroupName")
        String name = "";

        @XmlElement(name = "CDGroupDescription")
        String description = "";

        @XmlElement(name = "CDGroupMember")
        List<Member> members = new ArrayList<>();

        @XmlElement(name = "CDGroupInclude")
        List<String> includes = new ArrayList<>();
    }

    static final class Member extends Located {
        @XmlElement(name = "CDName")
        String name = "";
    }
}
