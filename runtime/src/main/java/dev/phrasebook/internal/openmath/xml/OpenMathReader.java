package dev.phrasebook.internal.openmath.xml;

import dev.phrasebook.cd.binders.Binders;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.message.Spelling;
import dev.phrasebook.internal.objects.CompoundObjects;
import dev.phrasebook.internal.objects.References;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.internal.xml.OpenMathElements;
import dev.phrasebook.internal.xml.TreeBuilder;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variables;
import dev.phrasebook.model.internal.DeepStack;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads OpenMath's XML encoding (section 3.1 of the standard), and bindings with several bodies. */
public final class OpenMathReader {

    private final InputContext context;
    private @Nullable References references;

    private OpenMathReader(InputContext context) {
        this.context = context;
    }

    /** Reads an {@code <OMOBJ>}, or an object without one. */
    public static Expr<?> read(Element root, InputContext context) {

        OpenMathReader reader = new OpenMathReader(context);
        Element object = root.is("OMOBJ") ? root.onlyChild() : root;
        Expr<?> expr = DeepStack.call(root.height(), () -> reader.object(object, base(root, Symbol.STANDARD_BASE)));
        String id = root.is("OMOBJ") ? root.attribute("id") : null;
        if (reader.references == null) {
            return expr;
        }
        return reader.references.resolve(id == null ? expr : reader.references.define(id, expr));
    }

    private Expr<?> object(Element element, String inheritedBase) {
        try {
            Expr<?> expr =
                    context.located(convert(element, base(element, inheritedBase)), element.line(), element.column());
            String id = element.isLinked() ? element.attribute("id") : null;
            if (expr instanceof Symbol<?>) {
                context.ids().addOccurrence(expr);
            }
            context.ids().assign(expr, id);
            return id == null ? expr : references().define(id, expr);
        } catch (Fault fault) {
            throw fault.at(element.line(), element.column());
        }
    }

    private Expr<?> convert(Element element, String base) {
        return switch (element.name()) {
            case "OMS" -> symbol(element, base);
            case "OMV" -> Variables.any(name(element, "name"));
            case "OMI" -> integer(element);
            case "OMF" -> real(element);
            case "OMSTR" -> Literals.string(element.textOnly());
            case "OMB" -> Numerals.base64(element.textOnly());
            case "OMA" -> application(element, base);
            case "OMBIND" -> binding(element, base);
            case "OMATTR" -> attribution(element, base);
            case "OME" -> CompoundObjects.error(objects(element.elementsOnly(), base));
            case "OMFOREIGN" -> ForeignContent.inside(element, TreeBuilder.orEmpty(element.attribute("encoding")));
            case "OMR" -> references().reference(required(element, "href"));
            default -> throw unexpected(element);
        };
    }

    /** Reads an OMS. Nearly every symbol is a known one, so its names are tried as they are before being unescaped. */
    private Expr<?> symbol(Element element, String base) {
        Symbol<?> asSpelt = Exprs.symbol(base, required(element, "cd"), required(element, "name"));
        return asSpelt.declaration().isPresent()
                ? asSpelt
                : Exprs.symbol(base, name(element, "cd"), name(element, "name"));
    }

    private Expr<?> application(Element element, String base) {
        if (element.elementsOnly().isEmpty()) {
            throw new Fault("<OMA> is empty; it needs at least a head");
        }
        return CompoundObjects.application(objects(element.children(), base));
    }

    private Expr<?> binding(Element element, String base) {
        List<Element> children = element.elementsOnly();
        if (children.size() < 3 || !children.get(1).is("OMBVAR")) {
            throw new Fault("<OMBIND> needs a binder, then <OMBVAR>, then a body");
        }
        Expr<?> binder = object(children.get(0), base);
        List<Expr<?>> variables = objects(children.get(1).elementsOnly(), base);
        List<Expr<?>> bodies = objects(children.subList(2, children.size()), base);
        return CompoundObjects.binding(
                binder,
                variables,
                bodies.size() == 1 ? bodies.get(0) : CompoundObjects.checked(() -> Binders.bodies(bodies)));
    }

    private Expr<?> attribution(Element element, String base) {
        List<Element> children = element.elementsOnly();
        if (children.size() != 2 || !children.get(0).is("OMATP")) {
            throw new Fault("<OMATTR> needs <OMATP> and then one object");
        }
        List<Expr<?>> pairs = objects(children.get(0).elementsOnly(), base(children.get(0), base));
        return CompoundObjects.attribution(object(children.get(1), base), pairs);
    }

    private List<Expr<?>> objects(List<Element> elements, String base) {
        List<Expr<?>> objects = new ArrayList<>(elements.size());
        for (int i = 0; i < elements.size(); i++) {
            objects.add(object(elements.get(i), base));
        }
        return objects;
    }

    private static Expr<?> integer(Element element) {
        IntegerValue value = Numerals.openMathInteger(WhiteSpace.withoutSpace(element.textOnly()));
        if (value == null) {
            throw new Fault(Fault.quote(element.text().strip())
                    + " is not an integer; <OMI> holds decimal digits, or x and hexadecimal ones");
        }
        return value;
    }

    private static Expr<?> real(Element element) {
        element.requireEmpty();
        boolean decimal = element.attribute("dec") != null;
        if (decimal == (element.attribute("hex") != null)) {
            throw new Fault("<OMF> needs one of the attributes dec and hex");
        }
        String text = element.token(decimal ? "dec" : "hex");
        FloatValue value = decimal ? Numerals.schemaDouble(text) : Numerals.hexDouble(text);
        if (value == null) {
            throw new Fault(Fault.quote(text) + " is not a float; expected "
                    + (decimal ? "a decimal, INF, -INF or NaN" : "16 hexadecimal digits"));
        }
        return value;
    }

    private String name(Element element, String attribute) {
        String name = WhiteSpace.collapse(required(element, attribute));
        if (name.isEmpty()) {
            throw new Fault("the " + attribute + " of <" + element.name() + "> is empty");
        }
        return NameEscapes.decode(name);
    }

    private String required(Element element, String attribute) {
        element.requireEmpty();
        String value = element.attribute(attribute);
        if (value == null) {
            throw new Fault("<" + element.name() + "> needs the attribute " + attribute);
        }
        context.limits().checkToken(value.length());
        return value;
    }

    private static String base(Element element, String inherited) {
        String base = element.attribute("cdbase") == null ? null : element.token("cdbase");
        // Return the constant itself, so that comparing it for each symbol succeeds at once, by identity.
        return base == null ? inherited : base.equals(Symbol.STANDARD_BASE) ? Symbol.STANDARD_BASE : base;
    }

    private References references() {
        if (references == null) {
            references = new References(context);
        }
        return references;
    }

    private static Fault unexpected(Element element) {
        if (OpenMathElements.includes(element.name())) {
            return new Fault("<" + element.name() + "> cannot stand here; expected an object");
        }
        return new Fault("<" + element.name() + "> is not an OpenMath element"
                + Spelling.nearest(element.name(), OpenMathElements.NAMES)
                        .map(name -> "; did you mean <" + name + ">?")
                        .orElse("; other markup belongs in <OMFOREIGN>"));
    }
}
