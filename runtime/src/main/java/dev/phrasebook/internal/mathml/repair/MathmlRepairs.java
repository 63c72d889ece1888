package dev.phrasebook.internal.mathml.repair;

import dev.phrasebook.internal.mathml.syntax.ElementNames;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.model.Symbol;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Runs each program's repairs over a formula, parents before their children. */
public final class MathmlRepairs {
    /** Receives a note of each repair. */
    public interface Warnings {
        void warn(int line, int column, String message);
    }

    private final Warnings warnings;
    private final Set<String> bound = new HashSet<>();

    private MathmlRepairs(Warnings warnings) {
        this.warnings = warnings;
    }

    public static void apply(Element formula, Warnings warnings) {
        MathmlRepairs repairs = new MathmlRepairs(warnings);
        formula.walk(element -> {
            if (ElementNames.isPresentation(element.name()) || element.name().startsWith("annotation")) {
                return element.is("mrow") && element.equals(formula);
            }
            element.children().stream()
                    .filter(child -> child.is("bvar"))
                    .forEach(bvar -> bvar.children()
                            .forEach(ci -> repairs.bound.add(ci.text().strip())));
            ReduceRepairs.repair(element, repairs);
            MaximaRepairs.repair(element, repairs);
            SympyRepairs.repair(element, repairs);
            return !Set.of("ci", "cn", "csymbol", "cs").contains(element.name());
        });
    }

    /** Whether a {@code <bvar>} that has been met binds the name. */
    boolean isBound(String name) {
        return bound.contains(name);
    }

    void note(Element element, String message) {
        warnings.warn(element.line(), element.column(), message);
    }

    /** Replaces an element, and keeps its attributes. */
    void replace(Element element, Element replacement, String message) {
        note(element, message);
        element.attributes().forEach(replacement::addAttribute);
        element.become(replacement);
    }

    void rename(Element element, String name) {
        note(element, "read <" + element.name() + "> as <" + name + ">");
        element.rename(XmlSyntax.MATHML, name);
    }

    /** A MathML element at the position of another. */
    static Element make(Element at, String name, Element... children) {
        return make(at, name, List.of(children));
    }

    static Element make(Element at, String name, List<Element> children) {
        return Element.mathml(name).at(at.line(), at.column()).setChildren(children);
    }

    static Element apply(Element at, String operator, Element... operands) {
        return apply(at, make(at, operator), List.of(operands));
    }

    static Element apply(Element at, Element head, List<Element> operands) {
        Element apply = make(at, "apply", head);
        operands.forEach(apply::add);
        return apply;
    }

    static Element csymbol(Element at, Symbol<?> symbol) {
        return make(at, "csymbol").addAttribute("cd", symbol.dictionary()).setText(symbol.name());
    }

    static Element lambda(Element at, List<Element> variables, Element body) {
        Element lambda = make(at, "lambda");
        variables.forEach(variable -> lambda.add(make(variable, "bvar", variable)));
        return lambda.add(body);
    }
}
