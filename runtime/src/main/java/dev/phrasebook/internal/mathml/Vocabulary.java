package dev.phrasebook.internal.mathml;

import dev.phrasebook.internal.core.Spelling;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The names of MathML's elements. */
public final class Vocabulary {
    private static final Set<String> QUALIFIERS = Set.of(
            "bvar", "lowlimit", "uplimit", "condition", "domainofapplication", "degree", "logbase", "momentabout");

    private static final Set<String> STRUCTURE = Set.of(
            "ci",
            "cn",
            "csymbol",
            "cs",
            "cbytes",
            "apply",
            "bind",
            "cerror",
            "share",
            "semantics",
            "reln",
            "fn",
            "declare",
            "interval",
            "piecewise",
            "piece",
            "otherwise",
            "tendsto");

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

    private Vocabulary() {}

    public static boolean isQualifier(String name) {
        return QUALIFIERS.contains(name);
    }

    public static boolean isContent(String name) {
        return STRUCTURE.contains(name) || Operator.named(name) != null || isQualifier(name);
    }

    public static boolean isPresentation(String name) {
        return PRESENTATION.contains(name);
    }

    public static boolean isElement(String name) {
        return isContent(name) || isPresentation(name) || PARTS.contains(name);
    }

    /** Whether the name is one slip away from that of an element that gives a formula its structure. */
    public static boolean resemblesStructure(String name) {
        return name.length() > 3
                && Stream.of(STRUCTURE, QUALIFIERS, PARTS)
                        .flatMap(Set::stream)
                        .anyMatch(known ->
                                Math.abs(known.length() - name.length()) <= 1 && Spelling.distance(known, name) <= 1);
    }

    /** The content element that was probably meant. */
    public static Optional<String> nearest(String name) {
        return Spelling.nearest(
                name,
                Stream.of(STRUCTURE, QUALIFIERS, PARTS, Operator.elements())
                        .flatMap(Set::stream)
                        .toList());
    }
}
