package example.cell;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.cd.relation1.Eq;
import dev.phrasebook.math.Construct;
import dev.phrasebook.math.OrdinaryDerivative;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variables;
import dev.phrasebook.rewrite.Rewrites;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A CellML model as equations for names such as {@code membrane.V}. The rate of V is named V'. Units and imports are ignored. */
public final class Model {
    public final Map<String, Expr<?>> equations = new HashMap<>();
    public final Map<String, Double> initialValues = new LinkedHashMap<>();
    public final List<String> states = new ArrayList<>();
    public String time = "time";

    /** Maps a variable to one that it is connected to. Following the links ends at the name that they all share. */
    private final Map<String, String> connectedTo = new HashMap<>();

    public Model(Path file) throws Exception {
        DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultNSInstance();
        parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        Element root = parsers.newDocumentBuilder().parse(file.toFile()).getDocumentElement();
        all(root, "connection").forEach(this::connect);
        all(root, "component").forEach(this::read);
    }

    /** Returns the canonical name of a variable, which all variables connected to it share. */
    public String nameOf(String variable) {
        return connectedTo.containsKey(variable) ? nameOf(connectedTo.get(variable)) : variable;
    }

    private void connect(Element connection) {
        // CellML 1 names the components in an element of their own.
        Element ends = all(connection, "map_components").stream().findFirst().orElse(connection);
        for (Element pair : all(connection, "map_variables")) {
            String first = nameOf(ends.getAttribute("component_1") + "." + pair.getAttribute("variable_1"));
            String second = nameOf(ends.getAttribute("component_2") + "." + pair.getAttribute("variable_2"));
            if (!first.equals(second)) {
                connectedTo.put(second, first);
            }
        }
    }

    private void read(Element component) {
        Map<String, String> names = new HashMap<>();
        for (Element variable : all(component, "variable")) {
            String name = nameOf(component.getAttribute("name") + "." + variable.getAttribute("name"));
            names.put(variable.getAttribute("name"), name);
            if (variable.hasAttribute("initial_value")) {
                initialValues.put(name, Double.valueOf(variable.getAttribute("initial_value")));
            }
        }
        for (var formula : Phrasebook.standard().formulas(component)) {
            Expr<?> flat = Rewrites.replace(Rewrites.rename(formula.expr(), names), this::nameRate);
            if (!(Attribution.strip(flat) instanceof Eq equation && equation.left() instanceof Bindable left)) {
                throw new IllegalArgumentException("this is no equation for a variable or a rate: " + flat);
            }
            equations.put(left.name(), equation.right());
        }
    }

    private Expr<?> nameRate(Expr<?> term) {
        if (Construct.of(term) instanceof OrdinaryDerivative rate
                && rate.differential().degree().isEmpty()
                && rate.expression() instanceof Bindable state) {
            time = rate.differential().variable().name();
            if (!states.contains(state.name())) {
                states.add(state.name());
            }
            return Variables.any(state.name() + "'");
        }
        return term;
    }

    private static List<Element> all(Element parent, String name) {
        NodeList found = parent.getElementsByTagNameNS(parent.getNamespaceURI(), name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }
}
