package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.internal.message.Spelling;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Classifies the names of MathML elements, and suggests corrections for misspelt ones. */
public final class ElementNames {
    /** The MathML elements that are neither expressions nor presentation. */
    private static final Set<String> PARTS = Set.of("math", "sep", "annotation", "annotation-xml");

    private static final Set<String> PRESENTATION = Set.of(
            "mi",
            "mn",
            "mo",
            "mtext",
            "ms",
            "mspace",
            "mglyph",
            "mrow",
            "mfrac",
            "msqrt",
            "mroot",
            "mstyle",
            "merror",
            "mpadded",
            "mphantom",
            "mfenced",
            "menclose",
            "msub",
            "msup",
            "msubsup",
            "munder",
            "mover",
            "munderover",
            "mmultiscripts",
            "mprescripts",
            "none",
            "mtable",
            "mtr",
            "mlabeledtr",
            "mtd",
            "maligngroup",
            "malignmark",
            "mstack",
            "mlongdiv",
            "msgroup",
            "msrow",
            "mscarries",
            "mscarry",
            "msline",
            "maction");

    private ElementNames() {}

    public static boolean isQualifier(String name) {
        StructuralElement element = StructuralElement.named(name);
        return element != null && element.isQualifier();
    }

    public static boolean isContent(String name) {
        return StructuralElement.named(name) != null || ElementTable.named(name) != null;
    }

    public static boolean isPresentation(String name) {
        return PRESENTATION.contains(name);
    }

    public static boolean isElement(String name) {
        return isContent(name) || isPresentation(name) || PARTS.contains(name);
    }

    /**
     * Returns whether the name is within one edit of a structural element's name, as {@code aply} is. Names of up to
     * three letters never match.
     */
    public static boolean resemblesStructure(String name) {
        return name.length() > 3
                && structural()
                        .anyMatch(known ->
                                Math.abs(known.length() - name.length()) <= 1 && Spelling.distance(known, name) <= 1);
    }

    /** Returns the element that a misspelt name probably means. Presentation elements are never suggested. */
    public static Optional<String> nearest(String name) {
        return Spelling.nearest(
                name,
                Stream.concat(structural(), ElementTable.operators().stream().map(Operator::element))
                        .toList());
    }

    private static Stream<String> structural() {
        return Stream.concat(Stream.of(StructuralElement.values()).map(StructuralElement::element), PARTS.stream());
    }
}
