package dev.phrasebook.internal.openmath.xml;

import dev.phrasebook.cd.binders.Bodies;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.core.Numerals;
import dev.phrasebook.internal.core.Sharing;
import dev.phrasebook.internal.core.TermIds;
import dev.phrasebook.internal.core.WhiteSpace;
import dev.phrasebook.internal.xml.XmlOut;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.BytesValue;
import dev.phrasebook.model.ErrorObject;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.ExprVisitor;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Reference;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one object in OpenMath's XML encoding. Each visit starts an element and gives its name. */
final class OpenMathWriter implements ExprVisitor<String> {
    private final XmlOut out;
    private final @Nullable Sharing sharing;
    private final TermIds kept;
    private final boolean severalBodies;
    private @Nullable String pendingId;

    OpenMathWriter(XmlOut out, @Nullable Sharing sharing, TermIds kept, boolean severalBodies) {
        this.kept = kept;
        this.out = out;
        this.sharing = sharing;
        this.severalBodies = severalBodies;
    }

    void write(Expr<?> expr) {
        pendingId = kept.take(expr);
        if (sharing != null) {
            String earlier = sharing.earlierId(expr);
            if (earlier != null) {
                out.end(visitReference(Exprs.reference("#" + earlier)));
                return;
            }
            pendingId = sharing.newId(expr, pendingId);
        }
        out.end(expr.accept(this));
    }

    @Override
    public String visitInteger(IntegerValue node) {
        return token("OMI", Numerals.digits(node));
    }

    @Override
    public String visitFloat(FloatValue node) {
        double value = node.value();
        return Numerals.hasPayload(value)
                ? empty("OMF", "hex", Numerals.hex(value))
                : empty("OMF", "dec", Numerals.shortest(value));
    }

    @Override
    public String visitString(StringValue node) {
        return token("OMSTR", node.value());
    }

    @Override
    public String visitBytes(BytesValue node) {
        return token("OMB", Numerals.base64(node));
    }

    @Override
    public String visitVariable(Variable<?> node) {
        return empty("OMV", "name", NameEscapes.encode(node.name()));
    }

    @Override
    public String visitSymbol(Symbol<?> node) {
        start("OMS");
        if (!node.base().equals(Symbol.STANDARD_BASE)) {
            if (!WhiteSpace.collapse(node.base()).equals(node.base())) {
                throw new Fault("a reader of XML would trim the white space in the base " + Fault.quote(node.base())
                        + "; use binary, json or popcorn");
            }
            out.attribute("cdbase", node.base());
        }
        out.attribute("cd", NameEscapes.encode(node.dictionary())).attribute("name", NameEscapes.encode(node.name()));
        return "OMS";
    }

    @Override
    public String visitReference(Reference node) {
        return empty("OMR", "href", node.href());
    }

    @Override
    public String visitForeign(Foreign node) {
        start("OMFOREIGN");
        if (!node.encoding().isEmpty()) {
            out.attribute("encoding", node.encoding());
        }
        out.foreign(node, XmlSyntax.OPENMATH);
        return "OMFOREIGN";
    }

    @Override
    public String visitApplication(Application<?> node) {
        return compound("OMA", node.children());
    }

    @Override
    public String visitError(ErrorObject node) {
        return compound("OME", node.children());
    }

    @Override
    public String visitBinding(Binding<?> node) {
        compound("OMBIND", List.of(node.binder()));
        out.start("OMBVAR");
        node.variables().forEach(variable -> writeBound(variable.asExpr()));
        out.end("OMBVAR");
        if (severalBodies
                && node.body() instanceof Bodies bodies
                && bodies.parts().size() > 1) {
            writeAll(bodies.parts());
        } else {
            write(node.body());
        }
        return "OMBIND";
    }

    @Override
    public String visitAttribution(Attribution<?> node) {
        startAttribution(node);
        write(node.target());
        return "OMATTR";
    }

    /** No reference can stand for a bound variable. */
    private void writeBound(Expr<?> variable) {
        if (variable instanceof Attribution<?> attribution) {
            pendingId = kept.take(variable);
            startAttribution(attribution);
            writeBound(attribution.target());
            out.end("OMATTR");
        } else {
            write(variable);
        }
    }

    private void startAttribution(Attribution<?> node) {
        List<Expr<?>> children = node.children();
        compound("OMATTR", List.of());
        out.end(compound("OMATP", children.subList(0, children.size() - 1)));
    }

    private String compound(String name, List<Expr<?>> children) {
        start(name);
        writeAll(children);
        return name;
    }

    private XmlOut start(String name) {
        out.start(name);
        if (pendingId != null) {
            out.attribute("id", pendingId);
            pendingId = null;
        }
        return out;
    }

    private void writeAll(List<Expr<?>> children) {
        for (int i = 0; i < children.size(); i++) {
            write(children.get(i));
        }
    }

    private String token(String name, String text) {
        start(name).text(text);
        return name;
    }

    private String empty(String name, String attribute, String value) {
        start(name).attribute(attribute, value);
        return name;
    }
}
