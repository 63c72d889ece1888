package dev.phrasebook.internal.edit;

import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.openmath.xml.NameEscapes;

/** Changes the name in a {@code <ci>} or an {@code <OMV>}, and nothing else of the element. */
final class VariableNames {
    private VariableNames() {}

    static boolean isVariable(SourceElement element) {
        return element.is("ci") || element.is("OMV");
    }

    /**
     * Adds the edit that renames a variable. Returns false if the element must be replaced instead, because the new
     * name needs escaping, or the old one is markup other than a single {@code <mi>}.
     */
    static boolean rename(SourceElement element, String before, String after, TextEdits edits) {
        if (!isPlain(after)) {
            return false;
        }
        if (!element.children.isEmpty()) {
            SourceElement token = element.children.get(0);
            return element.children.size() == 1 && token.is("mi") && rename(token, before, after, edits);
        }
        SourceElement.Attribute name = element.attribute("name");
        if (element.is("OMV") && name != null) {
            int start = element.text.lastIndexOf(
                    name.value(), name.end() - name.value().length());
            edits.replace(start, start + name.value().length(), after);
            return true;
        }
        int start = element.contentStart;
        int end = element.contentEnd;
        while (start < end
                && (WhiteSpace.isSpace(element.text.charAt(start)) || element.text.startsWith("<!--", start))) {
            start = element.text.charAt(start) == '<' ? element.text.indexOf("-->", start) + "-->".length() : start + 1;
        }
        while (end > start && WhiteSpace.isSpace(element.text.charAt(end - 1))) {
            end--;
        }
        // If the old name is not there literally (it may use references or CDATA), replace the rest of the content.
        edits.replace(
                start,
                element.text.startsWith(before, start) && isPlain(before) ? start + before.length() : end,
                after);
        return true;
    }

    /** Whether the name needs no escape in MathML or in OpenMath. */
    private static boolean isPlain(String name) {
        return NameEscapes.encode(name).equals(name);
    }
}
