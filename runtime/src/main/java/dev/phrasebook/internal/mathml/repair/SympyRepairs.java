package dev.phrasebook.internal.mathml.repair;

import static dev.phrasebook.internal.mathml.repair.MathmlRepairs.apply;
import static dev.phrasebook.internal.mathml.repair.MathmlRepairs.make;

import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.mathml.syntax.ElementNames;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.XmlSyntax;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Repairs the MathML that SymPy prints. Where SymPy has no rule for an expression, it invents an element named after
 * the Python class, with the arguments as children: {@code <contains>x S</contains>}.
 */
public final class SympyRepairs {
    /** The elements invented by SymPy that are recognized as the root of a document. */
    private static final Set<String> OWN_ELEMENTS = Set.of(
            "tuple",
            "contains",
            "imageset",
            "conditionset",
            "symmetricdifference",
            "matrixelement",
            "ite",
            "naturals",
            "naturals0",
            "complexinfinity",
            "catalan",
            "tribonacciconstant",
            "universalset",
            "unevaluatedexpr",
            "trace",
            "identity",
            "zeromatrix",
            "range",
            "order",
            "subs",
            "poly",
            "indexed",
            "indexedbase",
            "accumulationbounds",
            "complexrootof",
            "matpow",
            "adjoint",
            "hadamardproduct",
            "hadamardpower",
            "kroneckerproduct",
            "onematrix",
            "blockmatrix",
            "matrixslice",
            "rootsum",
            "intersection");

    /** Invented elements that bind variables in ways that MathML cannot express. They are not repaired. */
    private static final Set<String> BINDING = Set.of("order", "subs", "complexrootof", "rootsum");

    private static final Map<String, String> FUNCTIONS = Map.of("re", "real", "im", "imaginary");

    private SympyRepairs() {}

    public static boolean isOwnElement(String name) {
        return OWN_ELEMENTS.contains(name);
    }

    static void repair(Element element, MathmlRepairs repairs) {
        if (element.is("apply") && !element.children().isEmpty()) {
            application(element, repairs);
            return;
        }
        boolean token = Set.of("ci", "cn", "csymbol", "cs", "cbytes").contains(element.name());
        Element repaired = token || (repairs.isRoot(element) && holdsNoMathematics(element))
                ? null
                : byName(element, element.children());
        if (repaired != null) {
            element.elementsOnly();
            repairs.replace(element, repaired, "read SymPy's form of <" + element.name() + "> as the MathML for it");
        }
    }

    private static void application(Element apply, MathmlRepairs repairs) {
        Element head = apply.child(0);
        if (FUNCTIONS.containsKey(head.name())) {
            repairs.rename(head, FUNCTIONS.get(head.name()));
        } else if (head.is("arctan") && apply.children().size() == 3) {
            repairs.replace(
                    head, make(head, "ci").setText("atan2"), "read <arctan> of two operands as the function atan2");
        } else if (head.children().isEmpty() && (isInvented(head) || isEmptyHead(head))) {
            repairs.replace(
                    head,
                    make(head, "ci").setText(head.name()),
                    "read <" + head.name() + "> as the name of a function");
        } else if (head.is("int")
                && apply.children().size() == 4
                && apply.child(1).is("bvar")
                && apply.child(2).is("uplimit")) {
            Element antiderivative = apply(apply, "int", make(apply, "lambda", apply.child(1), apply.child(3)));
            repairs.replace(
                    apply,
                    make(apply, "apply", antiderivative, apply.child(2).onlyChild()),
                    "read an integral with only <uplimit> as the antiderivative there");
        }
    }

    /** Returns the MathML for one of SymPy's elements, or null if the element is not in a form that SymPy prints. */
    private static @Nullable Element byName(Element at, List<Element> parts) {
        int count = parts.size();
        return switch (at.name()) {
            case "interval" -> count == 4 ? interval(at, parts) : null;
            case "lambda" ->
                count == 2 && parts.get(0).is("tuple")
                        ? MathmlRepairs.lambda(at, parts.get(0).elementsOnly(), parts.get(1))
                        : null;
            case "product" -> count > 1 ? product(at, parts) : null;
            case "inverse" ->
                count == 2 && parts.get(1).text().strip().equals("-1") ? apply(at, "inverse", parts.get(0)) : null;
            case "tuple", "tuplearg" -> make(at, "list", parts);
            case "contains" -> apply(at, make(at, "in"), parts);
            case "unevaluatedexpr" -> count == 1 ? make(at, "fn", parts) : null;
            case "naturals0" -> count == 0 ? make(at, "naturalnumbers") : null;
            case "naturals" ->
                count == 0
                        ? apply(
                                at,
                                "setdiff",
                                make(at, "naturalnumbers"),
                                make(at, "set", make(at, "cn").setText("0")))
                        : null;
            case "complexinfinity" -> count == 0 ? make(at, "infinity").addAttribute("type", "complex") : null;
            case "ite" ->
                count == 3
                        ? make(
                                at,
                                "piecewise",
                                make(at, "piece", parts.get(1), parts.get(0)),
                                make(at, "otherwise", parts.get(2)))
                        : null;
            case "imageset" -> count < 2 ? null : image(at, parts.get(0), parts.subList(1, count));
            case "conditionset" ->
                count == 3
                        ? make(
                                at,
                                "set",
                                make(at, "bvar", parts.get(0)),
                                make(at, "domainofapplication", parts.get(2)),
                                make(at, "condition", parts.get(1)))
                        : null;
            case "matrixelement" ->
                count == 3 ? apply(at, "selector", parts.get(0), oneBased(parts.get(1)), oneBased(parts.get(2))) : null;
            default -> general(at, parts);
        };
    }

    /**
     * Converts an element that has no special rule, or returns null. An operator with its operands inside becomes an
     * {@code <apply>}. An invented element becomes an identifier, or a call of one.
     */
    private static @Nullable Element general(Element at, List<Element> parts) {
        Operator operator = ElementTable.named(at.name());
        if (operator != null) {
            return parts.isEmpty() || operator.isContainer() ? null : apply(at, make(at, at.name()), parts);
        }
        if (!isInvented(at)
                || (!parts.isEmpty() && (BINDING.contains(at.name()) || ElementNames.resemblesStructure(at.name())))) {
            return null;
        }
        Element name = make(at, "ci").setText(at.name());
        return parts.isEmpty() ? name : apply(at, name, parts);
    }

    /** Converts an interval with four children: the two ends, then two truth values that say whether each is open. */
    private static @Nullable Element interval(Element at, List<Element> parts) {
        if (!parts.subList(2, 4).stream().allMatch(flag -> flag.is("true") || flag.is("false"))) {
            return null;
        }
        String left = parts.get(2).is("true") ? "open" : "closed";
        String right = parts.get(3).is("true") ? "open" : "closed";
        return make(at, "interval", parts.subList(0, 2))
                .addAttribute("closure", left.equals(right) ? left : left + "-" + right);
    }

    /** Converts a product whose children are the factor and then (variable, lower, upper) tuples, innermost first. */
    private static @Nullable Element product(Element at, List<Element> parts) {
        Element product = parts.get(0);
        for (Element range : parts.subList(1, parts.size())) {
            if (!range.is("tuple") || range.elementsOnly().size() != 3) {
                return null;
            }
            product = apply(
                    at,
                    "product",
                    make(at, "bvar", range.child(0)),
                    make(at, "lowlimit", range.child(1)),
                    make(at, "uplimit", range.child(2)),
                    product);
        }
        return product;
    }

    private static Element image(Element at, Element function, List<Element> sets) {
        Element source = sets.size() == 1 ? sets.get(0) : apply(at, make(at, "cartesianproduct"), sets);
        return apply(at, MathmlRepairs.csymbol(at, Set1.MAP), List.of(function, source));
    }

    /** Adds 1 to an index, since SymPy counts from 0 and MathML from 1. */
    private static Element oneBased(Element index) {
        String text = index.text().strip();
        return index.is("cn") && Numerals.isInteger(text)
                ? make(index, "cn")
                        .setText(Numerals.integer(text)
                                .value()
                                .add(BigInteger.ONE)
                                .toString())
                : apply(index, "plus", index, make(index, "cn").setText("1"));
    }

    /** Returns whether the head is an empty {@code <ci/>}, which is how SymPy prints the cosine integral Ci. */
    private static boolean isEmptyHead(Element head) {
        return head.is("ci")
                && WhiteSpace.isBlank(head.text())
                && head.attributes().isEmpty();
    }

    /** Returns whether the tree has no element of Content MathML or of SymPy, and so is not a formula. */
    private static boolean holdsNoMathematics(Element root) {
        AtomicBoolean mathematical = new AtomicBoolean();
        root.walk(element -> {
            mathematical.compareAndSet(false, ElementNames.isContent(element.name()) || isOwnElement(element.name()));
            return !mathematical.get();
        });
        return !mathematical.get();
    }

    /**
     * Returns whether SymPy may have invented the element. Its inventions have no attributes or text. An element with
     * an HTML name is assumed to come from the surrounding page.
     */
    private static boolean isInvented(Element element) {
        return !ElementNames.isElement(element.name())
                && element.attributes().isEmpty()
                && !org.jsoup.parser.Tag.isKnownTag(element.name())
                && WhiteSpace.isBlank(element.text())
                && (element.namespace().isEmpty() || element.namespace().equals(XmlSyntax.MATHML));
    }
}
