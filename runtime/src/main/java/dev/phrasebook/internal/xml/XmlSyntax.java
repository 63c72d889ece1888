package dev.phrasebook.internal.xml;

import com.ctc.wstx.util.XmlChars;
import dev.phrasebook.internal.io.AsciiSet;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.model.Markup;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;

/** XML's rules for characters and names, and the namespaces that we use. */
public final class XmlSyntax {
    public static final String MATHML = "http://www.w3.org/1998/Math/MathML";
    public static final String XHTML = "http://www.w3.org/1999/xhtml";
    public static final String OPENMATH = "http://www.openmath.org/OpenMath";

    private static final AsciiSet NAME_START = new AsciiSet(c -> Character.isLetter(c) || c == '_');
    private static final AsciiSet IN_NAME = new AsciiSet(c -> Character.isLetterOrDigit(c) || "_-.".indexOf(c) >= 0);

    private XmlSyntax() {}

    public static boolean isCharacter(int c) {
        return c >= 0x20 ? c < 0xD800 || (c >= 0xE000 && c <= 0xFFFD) || c >= 0x10000 : WhiteSpace.isSpace(c);
    }

    /** Whether the character may stand in an NCName, by the fourth edition of XML 1.0. */
    public static boolean isNameCharacter(char c, boolean first) {
        if (c < 0x80) {
            return (first ? NAME_START : IN_NAME).has(c);
        }
        return !Character.isSurrogate(c) && (first ? XmlChars.is10NameStartChar(c) : XmlChars.is10NameChar(c));
    }

    /** Whether the text is an NCName: an XML name without a colon. */
    public static boolean isName(String name) {
        for (int i = 1; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!IN_NAME.has(c) && !isNameCharacter(c, false)) {
                return false;
            }
        }
        return !name.isEmpty() && isNameCharacter(name.charAt(0), true);
    }

    /**
     * Whether the attributes can be written on one element, with their prefixes declared there, and read back the same.
     */
    public static boolean canBeWritten(List<Markup.Attribute> attributes) {
        Set<String> names = new HashSet<>();
        Map<String, String> namespaces = new HashMap<>();
        for (Markup.Attribute attribute : attributes) {
            if (!canBeWritten(attribute)
                    || !names.add(attribute.namespace() + " " + attribute.name())
                    || !namespaces
                            .computeIfAbsent(attribute.prefix(), prefix -> attribute.namespace())
                            .equals(attribute.namespace())) {
                return false;
            }
        }
        return true;
    }

    private static boolean canBeWritten(Markup.Attribute attribute) {
        String prefix = attribute.prefix();
        if (attribute.namespace().isEmpty()) {
            return prefix.isEmpty()
                    && isName(attribute.name())
                    && !attribute.name().equals("xmlns");
        }
        boolean normalizedOnReading = prefix.equals("xml") && attribute.name().equals("id");
        return isName(attribute.name())
                && (!normalizedOnReading
                        || WhiteSpace.collapse(attribute.value()).equals(attribute.value()))
                && isName(prefix)
                && !prefix.equals("xmlns")
                && !attribute.namespace().equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)
                && prefix.equals("xml") == attribute.namespace().equals(XMLConstants.XML_NS_URI);
    }
}
