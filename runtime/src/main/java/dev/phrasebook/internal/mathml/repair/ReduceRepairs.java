package dev.phrasebook.internal.mathml.repair;

import dev.phrasebook.internal.objects.MovedSymbols;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.model.Symbol;
import java.util.List;
import java.util.Map;

/** Repairs the MathML that REDUCE's mathmlom package prints, which is mostly MathML 1. */
final class ReduceRepairs {
    /** Maps REDUCE's element names to the current ones. */
    private static final Map<String, String> OLD_NAMES =
            Map.of("select", "selector", "var", "variance", "semantic", "semantics", "gradient", "grad");

    /** The value that REDUCE prints for an attribute that it does not know. */
    private static final String PLACEHOLDER = "...";

    private ReduceRepairs() {}

    static void repair(Element element, MathmlRepairs repairs) {
        String url = element.attribute("definitionurl");
        if (url != null && element.attribute("definitionURL") == null) {
            repairs.note(element, "read the attribute definitionurl as definitionURL");
            element.removeAttribute("definitionurl").addAttribute("definitionURL", url);
        }
        if (element.is("semantic") && namesSymbol(element)) {
            Element oms = element.child(1).child(0);
            Symbol<?> symbol = MovedSymbols.current(oms.token("cd"), oms.token("name"));
            repairs.replace(element, MathmlRepairs.csymbol(element, symbol), "read <semantic> as the symbol " + symbol);
        }
        // An operator is renamed when its parent is visited, so that the later repairs of the parent see the new name.
        Element named = (element.is("apply") || element.is("reln"))
                        && !element.children().isEmpty()
                ? element.child(0)
                : element;
        if (OLD_NAMES.containsKey(named.name()) && !(named.is("semantic") && namesSymbol(named))) {
            repairs.rename(named, OLD_NAMES.get(named.name()));
        }
        if (element.is("csymbol")) {
            symbol(element, repairs);
        }
        String type = element.token("type");
        if (element.is("cn") && type.equals("semantic")) {
            repairs.note(element, "dropped the type semantic, which says nothing of a number");
            element.removeAttribute("type");
        } else if (element.is("ci") && (type.equals("complex_cartesian") || type.equals("complex_polar"))) {
            String current = type.replace('_', '-');
            repairs.note(element, "read the type " + type + " as " + current);
            element.removeAttribute("type").addAttribute("type", current);
        }
    }

    /** Unwraps the name in {@code <csymbol><ci>f</ci></csymbol>}, and drops placeholder attributes. */
    private static void symbol(Element csymbol, MathmlRepairs repairs) {
        if (csymbol.children().size() == 1 && csymbol.child(0).is("ci")) {
            Element name = csymbol.onlyChild();
            repairs.note(csymbol, "took the name of <csymbol> from the <ci> in it");
            csymbol.setText(name.text()).setChildren(name.children());
        }
        for (String attribute : List.of("definitionURL", "encoding")) {
            if (csymbol.token(attribute).equals(PLACEHOLDER)) {
                repairs.note(csymbol, "dropped the placeholder in " + attribute);
                csymbol.removeAttribute(attribute);
            }
        }
    }

    /**
     * Returns whether a {@code <semantic>} holds a {@code <ci>} and an annotation with the OpenMath symbol that it
     * stands for.
     */
    private static boolean namesSymbol(Element semantic) {
        return semantic.children().size() == 2
                && semantic.child(0).is("ci")
                && semantic.child(1).children().size() == 1
                && semantic.child(1).child(0).name().equalsIgnoreCase("OMS");
    }
}
