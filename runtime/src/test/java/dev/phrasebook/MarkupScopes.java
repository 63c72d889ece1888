package dev.phrasebook;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * The free variables of Content MathML, by the scoping of chapter 4 and appendix F of MathML 4. It uses the JDK's DOM,
 * and nothing of our reader.
 *
 * @param free the names that no {@code <bvar>} binds
 * @param differentials those of derivatives and indefinite integrals, if not bound further out. MathML 4 leaves them
 *     free, and MathML 2 binds them
 */
record MarkupScopes(Set<String> free, Set<String> differentials) {
    /**
     * The qualifiers that are outside the scope of the bound variables, because appendix F rewrites them to operands
     * beside the lambda. Under a quantifier they are inside it.
     */
    private static final Set<String> OUTSIDE = Set.of("lowlimit", "uplimit", "domainofapplication", "degree");

    static MarkupScopes of(String math) {
        try {
            MarkupScopes scopes = new MarkupScopes(new HashSet<>(), new HashSet<>());
            scopes.visit(
                    DocumentBuilderFactory.newDefaultInstance()
                            .newDocumentBuilder()
                            .parse(new InputSource(new StringReader(math)))
                            .getDocumentElement(),
                    Set.of());
            return scopes;
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError(math, e);
        }
    }

    private void visit(Element element, Set<String> outer) {
        if (element.getTagName().equals("ci")) {
            note(element.getTextContent(), outer, free);
            return;
        }
        List<Element> children = children(element);
        boolean headed = Set.of("apply", "bind").contains(element.getTagName());
        String operator = headed ? children.get(0).getTagName() : "";
        Set<String> inner = new HashSet<>(outer);
        for (Element bvar : named(children, Set.of("bvar"))) {
            String name = children(bvar).get(0).getTextContent();
            inner.add(name);
            named(children(bvar), Set.of("degree")).forEach(degree -> visit(degree, outer));
            if (Set.of("diff", "partialdiff", "int").contains(operator)
                    && named(children, Set.of("lowlimit", "domainofapplication", "condition"))
                            .isEmpty()) {
                note(name, outer, differentials);
            }
        }
        for (int i = 0; i < children.size(); i++) {
            String name = children.get(i).getTagName();
            boolean outside = (headed && i == 0)
                    || (OUTSIDE.contains(name) && !Set.of("forall", "exists").contains(operator));
            if (!name.equals("bvar")) {
                visit(children.get(i), outside ? outer : inner);
            }
        }
    }

    private static void note(String name, Set<String> bound, Set<String> names) {
        if (!bound.contains(name)) {
            names.add(name);
        }
    }

    private static List<Element> named(List<Element> elements, Set<String> names) {
        return elements.stream()
                .filter(element -> names.contains(element.getTagName()))
                .toList();
    }

    private static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }
}
