package dev.phrasebook.processor.internal.read;

import dev.phrasebook.processor.internal.declared.Statement;
import dev.phrasebook.processor.internal.formula.InvalidFormulaException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.text.StringEscapeUtils;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Reads the prose and formulas of an {@code <FMP>} or an {@code <Example>}. */
final class StatementReader {
    /** The limit on nesting. Code that handles a formula's tree or XML is recursive, and must fit in javac's stack. */
    private static final int MAX_DEPTH = 400;

    private StatementReader() {}

    static Statement read(Xml.ObjectContainer holder) {
        List<Statement.Piece> pieces = new ArrayList<>();
        for (Object item : holder.content) {
            if (item instanceof Element element) {
                pieces.add(pieceOf(new OpenMathElement(element)));
            } else if (!item.toString().isBlank()) {
                pieces.add(new Statement.Words(DictionaryReader.oneLine(item.toString())));
            }
        }
        return new Statement(holder.line, holder.isDefining(), pieces);
    }

    /** Reads an OpenMath element as a formula, and any other element as prose. */
    private static Statement.Piece pieceOf(OpenMathElement element) {
        if (element.isDeeperThan(MAX_DEPTH)) {
            return new Statement.InvalidFormula("", "it is nested more than " + MAX_DEPTH + " levels deep");
        }
        if (!element.kind().startsWith("OM")) {
            return new Statement.Words(
                    DictionaryReader.oneLine(element.element().getTextContent()));
        }
        String xml = copy(element.element(), new StringBuilder()).toString();
        try {
            return new Statement.Formula(xml, TreeReader.read(element));
        } catch (InvalidFormulaException flaw) {
            return new Statement.InvalidFormula(xml, String.valueOf(flaw.getMessage()));
        }
    }

    /**
     * Appends the node as XML, without comments or namespaces. {@link XmlBinder} has already removed the namespaces of
     * elements, and attributes that have one are skipped.
     */
    private static StringBuilder copy(Node node, StringBuilder xml) {
        if (!(node instanceof Element)) {
            return xml.append(node instanceof Text text ? StringEscapeUtils.escapeXml10(text.getData()) : "");
        }
        xml.append('<').append(node.getLocalName());
        NamedNodeMap attributes = node.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            Node attribute = attributes.item(i);
            if (attribute.getNamespaceURI() == null) {
                String value = StringEscapeUtils.escapeXml10(attribute.getNodeValue());
                xml.append(' ')
                        .append(attribute.getNodeName())
                        .append("=\"")
                        .append(value)
                        .append('"');
            }
        }
        xml.append('>');
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            copy(child, xml);
        }
        return xml.append("</").append(node.getLocalName()).append('>');
    }
}
