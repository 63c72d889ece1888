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

/** Recognizes the elements of a document at which mathematics starts. */
final class Islands {
    enum Kind {
        /** Part of the document around. */
        NONE,
        /** A {@code <math>}, each of whose children is a formula. */
        MATH,
        /** An {@code <OMOBJ>}, or an OpenMath object without one. */
        OPENMATH,
        /** A MathML expression with no {@code <math>} around it. */
        EXPRESSION
    }

    private Islands() {}

    /** A {@code <math>} that forgets its namespace inherits the document's, so only a prefix rules one out. */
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
     * Whether a root that is named like an expression, as {@code <list>} is, is really a document with formulas in it.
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

    /** The formulas of an island that has been read whole. */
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
