package dev.phrasebook.jaxb;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Format;
import dev.phrasebook.LimitException;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.Position;
import dev.phrasebook.model.Expr;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Element;
import org.w3c.dom.ls.DOMImplementationLS;

/** Turns formulas into DOM elements and back, for both adapters. */
final class FormulaElements {
    /** A marshaller copies an element recursively, so a much deeper formula would overflow its stack. */
    private static final int DEEPEST_WRITTEN = 1_000;

    private static final Map<String, String> NAMESPACE_OF_ROOT =
            Map.of("math", "http://www.w3.org/1998/Math/MathML", "OMOBJ", "http://www.openmath.org/OpenMath");

    private static final DOMImplementation DOM = dom();

    private final Phrasebook phrasebook;
    private final Format format;

    FormulaElements(Phrasebook phrasebook, Format format) {
        if (!format.isXml()) {
            throw new IllegalArgumentException(format.label() + " is not XML");
        }
        // Turn sharing off: each formula would number its shared terms from 1, and repeat ids within the document.
        this.phrasebook = phrasebook.toBuilder().share(false).build();
        this.format = format;
    }

    Expr<?> read(Element element) {
        requireRoot(element);
        try {
            return phrasebook.read(element);
        } catch (LimitException tooLarge) {
            throw tooLarge;
        } catch (PhrasebookException unlocated) {
            throw FailurePaths.located(unlocated, element, phrasebook, (DOMImplementationLS) DOM);
        }
    }

    Element write(Expr<?> formula) {
        if (formula.depth() > DEEPEST_WRITTEN) {
            throw failure("the formula is more than " + DEEPEST_WRITTEN
                    + " levels deep, which is too deep for a marshaller; write it with Phrasebook.write");
        }
        return phrasebook.write(formula, format, DOM.createDocument(null, null, null));
    }

    /**
     * Rejects any element but {@code <math>} and {@code <OMOBJ>}. JAXB passes every unmapped element to the adapter, so
     * a formula inside, say, {@code <notes>} would otherwise replace the field's own.
     */
    private static void requireRoot(Element element) {
        String name = element.getTagName();
        String wanted = NAMESPACE_OF_ROOT.get(name.substring(name.indexOf(':') + 1));
        if (wanted == null) {
            throw failure("expected MathML's <math> or OpenMath's <OMOBJ>, but here is <" + name
                    + ">; give the class a field for that element");
        }
        String namespace = element.getNamespaceURI();
        if (namespace != null && !namespace.isEmpty() && !namespace.equals(wanted)) {
            throw failure("this <" + name + "> is in the namespace " + namespace + "; if it is a formula, put it in "
                    + wanted);
        }
    }

    private static PhrasebookException failure(String reason) {
        return new PhrasebookException(new Diagnostic(Position.UNKNOWN, reason), null);
    }

    private static DOMImplementation dom() {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("the JDK has no DOM", e);
        }
    }
}
