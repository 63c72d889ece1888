package dev.phrasebook.internal.openmath.xml;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.linalg1.Linalg1;
import dev.phrasebook.cd.linalg2.Linalg2;
import dev.phrasebook.cd.linalg3.Linalg3;
import dev.phrasebook.cd.minmax1.Minmax1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.objects.MovedSymbols;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.model.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Updates older OpenMath XML, such as REDUCE prints, for lenient reading. It renames symbols that have moved, adapts
 * those that are used in an older way, and adds a missing {@code <OMATP>}. Each repair gives a warning.
 */
public final class OpenMathRepairs {
    private final InputContext context;

    private OpenMathRepairs(InputContext context) {
        this.context = context;
    }

    /** Repairs the tree in place. Foreign content is left alone, and so are symbols with a base of their own. */
    public static void apply(Element root, InputContext context) {
        OpenMathRepairs repairs = new OpenMathRepairs(context);
        Set<Element> underOtherBase = new HashSet<>();
        List<Element> applications = new ArrayList<>();
        root.walk(element -> {
            repairs.wrapPairs(element);
            String base = element.attribute("cdbase");
            if (base == null ? underOtherBase.contains(element) : !base.equals(Symbol.STANDARD_BASE)) {
                underOtherBase.add(element);
                underOtherBase.addAll(element.children());
            } else if (element.is("OMS")) {
                repairs.move(element);
            } else if (element.is("OMA")
                    && element.children().size() > 1
                    && element.child(0).attribute("cdbase") == null) {
                applications.add(element);
            }
            return !element.is("OMFOREIGN");
        });
        applications.forEach(repairs::reshape);
    }

    /** Wraps the keys and values of an {@code <OMATTR>} in an {@code <OMATP>}, if that is missing. */
    private void wrapPairs(Element attribution) {
        List<Element> parts = attribution.children();
        if (attribution.is("OMATTR")
                && parts.size() > 2
                && parts.size() % 2 == 1
                && parts.get(0).is("OMS")) {
            Element pairs = attribution.sibling("OMATP").setChildren(parts.subList(0, parts.size() - 1));
            attribution.setChildren(List.of(pairs, parts.get(parts.size() - 1)));
            context.warn(attribution.line(), attribution.column(), "put the keys and values of <OMATTR> in an <OMATP>");
        }
    }

    private void move(Element symbol) {
        if (symbol.attribute("cd") != null && symbol.attribute("name") != null) {
            replace(symbol, MovedSymbols.current(symbol.token("cd"), symbol.token("name")));
        }
    }

    /**
     * Repairs an application whose arguments do not fit its symbol: minus with one, matrix_selector with one index, a
     * matrix of columns, or min or max of several numbers in place of a set.
     */
    private void reshape(Element application) {
        Element head = application.child(0);
        List<Element> arguments =
                application.children().subList(1, application.children().size());
        if (is(head, Arith1.MINUS) && arguments.size() == 1) {
            replace(head, Arith1.UNARY_MINUS);
        } else if (is(head, Linalg1.MATRIX_SELECTOR) && arguments.size() == 2) {
            replace(head, Linalg1.VECTOR_SELECTOR);
        } else if (is(head, Linalg2.MATRIX) && arguments.stream().allMatch(OpenMathRepairs::isColumn)) {
            replace(head, Linalg3.MATRIX);
        } else if ((is(head, Minmax1.MIN) || is(head, Minmax1.MAX)) && arguments.size() > 1) {
            Element set = application
                    .sibling("OMA")
                    .add(head.sibling("OMS")
                            .addAttribute("cd", Set1.SET.dictionary())
                            .addAttribute("name", Set1.SET.name()));
            arguments.forEach(set::add);
            application.setChildren(List.of(head, set));
            context.warn(head.line(), head.column(), "put the operands of minmax1." + head.token("name") + " in a set");
        }
    }

    private void replace(Element symbol, Symbol<?> current) {
        if (!is(symbol, current)) {
            context.warn(
                    symbol.line(),
                    symbol.column(),
                    "read " + symbol.token("cd") + "." + symbol.token("name") + " as " + current);
            symbol.removeAttribute("cd")
                    .removeAttribute("name")
                    .addAttribute("cd", current.dictionary())
                    .addAttribute("name", current.name());
        }
    }

    private static boolean isColumn(Element element) {
        return element.is("OMA") && !element.children().isEmpty() && is(element.child(0), Linalg3.MATRIXCOLUMN);
    }

    private static boolean is(Element element, Symbol<?> symbol) {
        return element.is("OMS")
                && element.token("cd").equals(symbol.dictionary())
                && element.token("name").equals(symbol.name());
    }
}
