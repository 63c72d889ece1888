package dev.phrasebook.internal.openmath.xml;

import dev.phrasebook.cd.binders.Bodies;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.internal.core.TermIds;
import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.objects.Sharing;
import dev.phrasebook.internal.xml.XmlName;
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

/**
 * Writes one object in OpenMath's XML encoding. Each visitor method writes a start tag and the content, and returns the
 * element's name, with which {@link #write} ends it.
 */
final class OpenMathWriter implements ExprVisitor<XmlName> {
    private static final XmlName OMI = new XmlName("OMI");
    private static final XmlName OMF = new XmlName("OMF");
    private static final XmlName OMSTR = new XmlName("OMSTR");
    private static final XmlName OMB = new XmlName("OMB");
    private static final XmlName OMV = new XmlName("OMV");
    private static final XmlName OMS = new XmlName("OMS");
    private static final XmlName OMR = new XmlName("OMR");
    private static final XmlName OMFOREIGN = new XmlName("OMFOREIGN");
    private static final XmlName OMA = new XmlName("OMA");
    private static final XmlName OME = new XmlName("OME");
    private static final XmlName OMBIND = new XmlName("OMBIND");
    private static final XmlName OMBVAR = new XmlName("OMBVAR");
    private static final XmlName OMATTR = new XmlName("OMATTR");
    private static final XmlName OMATP = new XmlName("OMATP");
    private static final XmlName CD = new XmlName("cd");
    private static final XmlName NAME = new XmlName("name");
    private static final XmlName DEC = new XmlName("dec");
    private static final XmlName HEX = new XmlName("hex");
    private static final XmlName HREF = new XmlName("href");

    private final XmlOut out;
    private final @Nullable Sharing sharing;
    private final TermIds kept;
    private final boolean severalBodies;
    /** The id to put on the next start tag, or null. */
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
    public XmlName visitInteger(IntegerValue node) {
        return token(OMI, Numerals.digits(node));
    }

    @Override
    public XmlName visitFloat(FloatValue node) {
        double value = node.value();
        return Numerals.hasPayload(value)
                ? empty(OMF, HEX, Numerals.hex(value))
                : empty(OMF, DEC, Numerals.shortest(value));
    }

    @Override
    public XmlName visitString(StringValue node) {
        return token(OMSTR, node.value());
    }

    @Override
    public XmlName visitBytes(BytesValue node) {
        return token(OMB, Numerals.base64(node));
    }

    @Override
    public XmlName visitVariable(Variable<?> node) {
        return empty(OMV, NAME, NameEscapes.encode(node.name()));
    }

    @Override
    public XmlName visitSymbol(Symbol<?> node) {
        start(OMS);
        if (!node.base().equals(Symbol.STANDARD_BASE)) {
            if (!WhiteSpace.collapse(node.base()).equals(node.base())) {
                throw new Fault("a reader of XML would trim the white space in the base " + Fault.quote(node.base())
                        + "; use binary, json or popcorn");
            }
            out.attribute("cdbase", node.base());
        }
        // The names of bundled symbols need no escapes.
        boolean plain = BundledSymbol.of(node) != null;
        out.attribute(CD, plain ? node.dictionary() : NameEscapes.encode(node.dictionary()))
                .attribute(NAME, plain ? node.name() : NameEscapes.encode(node.name()));
        return OMS;
    }

    @Override
    public XmlName visitReference(Reference node) {
        return empty(OMR, HREF, node.href());
    }

    @Override
    public XmlName visitForeign(Foreign node) {
        start(OMFOREIGN);
        if (!node.encoding().isEmpty()) {
            out.attribute("encoding", node.encoding());
        }
        out.foreign(node, XmlSyntax.OPENMATH);
        return OMFOREIGN;
    }

    @Override
    public XmlName visitApplication(Application<?> node) {
        return compound(OMA, node.children());
    }

    @Override
    public XmlName visitError(ErrorObject node) {
        return compound(OME, node.children());
    }

    @Override
    public XmlName visitBinding(Binding<?> node) {
        start(OMBIND);
        write(node.binder());
        out.start(OMBVAR);
        node.variables().forEach(variable -> writeBound(variable.asExpr()));
        out.end(OMBVAR);
        if (severalBodies
                && node.body() instanceof Bodies bodies
                && bodies.parts().size() > 1) {
            writeAll(bodies.parts());
        } else {
            write(node.body());
        }
        return OMBIND;
    }

    @Override
    public XmlName visitAttribution(Attribution<?> node) {
        startAttribution(node);
        write(node.target());
        return OMATTR;
    }

    /** Writes a bound variable in full even if it is repeated, since a reference cannot stand for one. */
    private void writeBound(Expr<?> variable) {
        if (variable instanceof Attribution<?> attribution) {
            pendingId = kept.take(variable);
            startAttribution(attribution);
            writeBound(attribution.target());
            out.end(OMATTR);
        } else {
            write(variable);
        }
    }

    private void startAttribution(Attribution<?> node) {
        List<Expr<?>> children = node.children();
        start(OMATTR).start(OMATP);
        for (int i = 0; i < children.size() - 1; i++) {
            write(children.get(i));
        }
        out.end(OMATP);
    }

    private XmlName compound(XmlName name, List<Expr<?>> children) {
        start(name);
        writeAll(children);
        return name;
    }

    private XmlOut start(XmlName name) {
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

    private XmlName token(XmlName name, String text) {
        start(name).text(text);
        return name;
    }

    private XmlName empty(XmlName name, XmlName attribute, String value) {
        start(name).attribute(attribute, value);
        return name;
    }
}
