package dev.phrasebook.internal.mathml.repair;

import dev.phrasebook.internal.mathml.syntax.ElementNames;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.model.Symbol;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Runs all repairs over a formula, parents before their children. Also has the helpers with which the repairs report
 * warnings and build elements.
 */
public final class MathmlRepairs {
    /** Receives a warning for each repair. */
    public interface Warnings {
        void warn(int line, int column, String message);
    }

    private final Warnings warnings;
    private final IdentityHashMap<Element, Element> parents = new IdentityHashMap<>();
    private boolean repaired;

    private MathmlRepairs(Warnings warnings) {
        this.warnings = warnings;
    }

    /** Repairs the formula in place. Throws a fault if it finds markup that cannot be repaired with certainty. */
    public static void apply(Element formula, Warnings warnings) {
        MathmlRepairs repairs = new MathmlRepairs(warnings);
        repairs.walk(formula, element -> {
            CommonRepairs.repair(element, repairs);
            ReduceRepairs.repair(element, repairs);
            MaximaRepairs.repair(element, repairs);
            SympyRepairs.repair(element, repairs);
        });
        // An identifier such as <ci>true</ci> is valid, so it is taken for Maxima's constant only if the formula needed
        // another repair.
        if (repairs.repaired) {
            repairs.walk(formula, element -> MaximaRepairs.repairConstant(element, repairs));
        }
    }

    /**
     * Applies a repair to each element, except in tokens, annotations and presentation other than a root
     * {@code <mrow>}.
     */
    private void walk(Element formula, Consumer<Element> repair) {
        formula.walk(element -> {
            if (ElementNames.isPresentation(element.name()) || element.name().startsWith("annotation")) {
                return element.is("mrow") && element.equals(formula);
            }
            repair.accept(element);
            element.children().forEach(child -> parents.put(child, element));
            return !Set.of("ci", "cn", "csymbol", "cs").contains(element.name());
        });
    }

    boolean isRoot(Element element) {
        return !parents.containsKey(element);
    }

    /** Returns whether an ancestor of the element has a {@code <bvar>} with this name. */
    boolean isBound(String name, Element at) {
        return Stream.iterate(parents.get(at), Objects::nonNull, parents::get)
                .flatMap(around -> around.children().stream())
                .filter(child -> child.is("bvar"))
                .flatMap(bvar -> bvar.children().stream())
                .anyMatch(variable -> variable.text().strip().equals(name));
    }

    /** Reports a repair as a warning at the element's position. */
    void note(Element element, String message) {
        repaired = true;
        warnings.warn(element.line(), element.column(), message);
    }

    /** Replaces an element in place, keeping its attributes, and reports the repair. */
    void replace(Element element, Element replacement, String message) {
        note(element, message);
        element.attributes().forEach(replacement::addAttribute);
        element.become(replacement);
    }

    void rename(Element element, String name) {
        note(element, "read <" + element.name() + "> as <" + name + ">");
        element.rename(XmlSyntax.MATHML, name);
    }

    /** Creates a MathML element that has the source position of {@code at}. */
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
