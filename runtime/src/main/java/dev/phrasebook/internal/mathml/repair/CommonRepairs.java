package dev.phrasebook.internal.mathml.repair;

import static dev.phrasebook.internal.mathml.repair.MathmlRepairs.make;

import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.XmlSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Repairs mistakes that several programs and papers make: a misused container, and a malformed {@code <bvar>}. */
final class CommonRepairs {
    private CommonRepairs() {}

    static void repair(Element element, MathmlRepairs repairs) {
        if (element.is("apply") && element.children().size() > 1 && isEmptyConstructor(element.child(0))) {
            constructorAsHead(element, repairs);
        }
        if (element.children().stream().anyMatch(child -> child.is("bvar"))) {
            oneVariableEach(element, repairs);
        }
    }

    /** Rewrites {@code <apply><interval/>a b</apply>}, as LaTeXML writes it, to {@code <interval>a b</interval>}. */
    private static void constructorAsHead(Element apply, MathmlRepairs repairs) {
        Element head = apply.child(0);
        Element container = make(
                apply,
                head.name(),
                apply.elementsOnly().subList(1, apply.children().size()));
        head.attributes().stream()
                .filter(attribute -> apply.attribute(attribute.namespace(), attribute.name()) == null)
                .forEach(container::addAttribute);
        repairs.replace(
                apply, container, "read <" + head.name() + "> at the head of an <apply> as holding the operands");
    }

    /**
     * Makes each {@code <bvar>} child hold exactly one variable element. Carlisle et al. print a bare name with no
     * {@code <ci>}. SymPy puts all variables in one {@code <bvar>}, each followed by its degree.
     */
    private static void oneVariableEach(Element parent, MathmlRepairs repairs) {
        List<Element> children = new ArrayList<>();
        for (Element child : parent.children()) {
            String text = WhiteSpace.collapse(child.text());
            if (child.is("bvar") && variablesIn(child) == 0 && XmlSyntax.isName(text)) {
                repairs.note(child, "read the text in <bvar> as an identifier");
                List<Element> parts = new ArrayList<>(List.of(make(child, "ci").setText(text)));
                parts.addAll(child.children());
                child.setText("").setChildren(parts);
            }
            children.addAll(child.is("bvar") && variablesIn(child) > 1 ? split(child, repairs) : List.of(child));
        }
        parent.setChildren(children);
    }

    private static List<Element> split(Element bvar, MathmlRepairs repairs) {
        repairs.note(bvar, "gave each variable a <bvar> of its own");
        List<Element> bvars = new ArrayList<>();
        for (Element part : bvar.elementsOnly()) {
            if (part.is("degree") && !bvars.isEmpty()) {
                bvars.get(bvars.size() - 1).add(part);
            } else {
                bvars.add(make(part, "bvar", part));
            }
        }
        bvar.attributes().forEach(bvars.get(0)::addAttribute);
        bvars.get(0).setTail(bvar.tail());
        return bvars;
    }

    private static long variablesIn(Element bvar) {
        return bvar.children().stream().filter(part -> !part.is("degree")).count();
    }

    private static boolean isEmptyConstructor(Element head) {
        Operator operator = ElementTable.named(head.name());
        return head.children().isEmpty()
                && WhiteSpace.isBlank(head.text())
                && (Set.of("interval", "piecewise", "piece", "otherwise").contains(head.name())
                        || (operator != null && operator.isContainer() && !head.is("lambda")));
    }
}
