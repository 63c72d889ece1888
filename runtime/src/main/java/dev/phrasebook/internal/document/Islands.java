package dev.phrasebook.internal.document;

import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.mathml.read.MathmlNames;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.OpenMathElements;
import dev.phrasebook.internal.xml.XmlSyntax;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** Recognizes islands: the elements of a host document at which mathematics starts, such as {@code <math>}. */
final class Islands {
    enum Kind {
        /** An ordinary element of the host document. */
        NONE,
        /** A {@code <math>}, each of whose children is a formula. */
        MATH,
        /** An {@code <OMOBJ>}, or an OpenMath object without one. */
        OPENMATH,
        /** A MathML expression with no {@code <math>} around it. */
        EXPRESSION
    }

    private Islands() {}

    /**
     * Classifies an element. An unprefixed {@code <math>} counts in any namespace, since authors often omit its
     * {@code xmlns}, and it then inherits the document's.
     *
     * @param prefixed whether the element's name has a prefix
     * @param root whether it is the root element, which may be a formula with no wrapper and no namespace
     */
    static Kind kind(String namespace, String name, boolean prefixed, boolean root) {
        if (name.equals("math")) {
            return !prefixed || namespace.equals(XmlSyntax.MATHML) ? Kind.MATH : Kind.NONE;
        }
        if (name.startsWith("OM")) {
            boolean object = name.equals("OMOBJ")
                    || ((root || namespace.equals(XmlSyntax.OPENMATH)) && OpenMathElements.includes(name));
            return object ? Kind.OPENMATH : Kind.NONE;
        }
        if (namespace.equals(XmlSyntax.MATHML)) {
            return root || MathmlNames.isContent(name) ? Kind.EXPRESSION : Kind.NONE;
        }
        boolean bare = root && namespace.isEmpty() && MathmlNames.mayBeBareExpression(name);
        return bare ? Kind.EXPRESSION : Kind.NONE;
    }

    /**
     * Whether there is a {@code <math>} or {@code <OMOBJ>} in the tree, outside annotations and names. If so, a root
     * such as {@code <list>} is a host document, although MathML has an element of that name.
     */
    static boolean holdsIslands(Element root) {
        AtomicBoolean found = new AtomicBoolean();
        root.walk(element -> {
            if (element.is("math") || element.is("OMOBJ")) {
                found.set(true);
            }
            return !element.is("annotation-xml") && !element.is("ci") && !element.is("csymbol");
        });
        return found.get();
    }

    /** Returns the formulas of an island that is already in our element tree. */
    static FormulaSource formulas(Element island, Kind kind, MarkupReaders readers) {
        if (kind == Kind.OPENMATH) {
            Deque<Element> once = new ArrayDeque<>(List.of(island));
            return () -> once.isEmpty()
                    ? null
                    : new FormulaSource.Found(
                            readers.context().at(once.pop().line(), island.column()), () -> readers.openMath(island));
        }
        return kind == Kind.MATH
                ? readers.mathml().math(island)
                : readers.mathml().expression(island);
    }
}
