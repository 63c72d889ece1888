package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.internal.xml.XmlOut;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.model.Foreign;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes a syntax tree as XML. {@link #print} writes a node's tags, and each {@code visit} method writes the content
 * between them.
 *
 * @param revision maps each node to the node to write in its place, or to null to omit it
 */
public record ContentPrinter(XmlOut out, Function<ContentNode, @Nullable ContentNode> revision)
        implements ContentVisitor<XmlOut> {
    public void print(ContentNode given) {
        ContentNode node = revision.apply(given);
        if (node != null) {
            Tag tag = node.tag();
            out.start(tag.name()).attributes(tag.attributes());
            node.accept(this).end(tag.name());
        }
    }

    @Override
    public XmlOut visitCi(Ci node) {
        return content(node.text(), node.presentation());
    }

    @Override
    public XmlOut visitCsymbol(Csymbol node) {
        return content(node.text(), node.presentation());
    }

    @Override
    public XmlOut visitCn(Cn node) {
        for (int i = 0; i < node.parts().size(); i++) {
            if (i > 0) {
                out.start("sep").end("sep");
            }
            content(node.parts().get(i).text(), node.parts().get(i).presentation());
        }
        return out;
    }

    @Override
    public XmlOut visitCs(Cs node) {
        return out.text(node.text());
    }

    @Override
    public XmlOut visitCbytes(Cbytes node) {
        return out.text(node.base64());
    }

    @Override
    public XmlOut visitOperatorElement(OperatorElement node) {
        return out;
    }

    @Override
    public XmlOut visitTendsto(Tendsto node) {
        return out;
    }

    @Override
    public XmlOut visitShare(Share node) {
        return out;
    }

    @Override
    public XmlOut visitApply(Apply node) {
        print(node.head());
        return all(node.parts());
    }

    @Override
    public XmlOut visitBind(Bind node) {
        return all(node.children());
    }

    @Override
    public XmlOut visitContainer(Container node) {
        return all(node.children());
    }

    @Override
    public XmlOut visitInterval(Interval node) {
        return all(node.children());
    }

    @Override
    public XmlOut visitPiecewise(Piecewise node) {
        return all(node.children());
    }

    @Override
    public XmlOut visitPiece(Piece node) {
        return all(node.children());
    }

    @Override
    public XmlOut visitOtherwise(Otherwise node) {
        return all(node.children());
    }

    @Override
    public XmlOut visitCerror(Cerror node) {
        return all(node.children());
    }

    @Override
    public XmlOut visitFn(Fn node) {
        return all(node.children());
    }

    @Override
    public XmlOut visitDeclare(Declare node) {
        return all(node.children());
    }

    @Override
    public XmlOut visitBvar(Bvar node) {
        return all(node.children());
    }

    @Override
    public XmlOut visitQualifier(Qualifier node) {
        return all(node.children());
    }

    @Override
    public XmlOut visitSemantics(Semantics node) {
        return all(node.children());
    }

    @Override
    public XmlOut visitParallelMarkup(ParallelMarkup node) {
        return all(node.children());
    }

    @Override
    public XmlOut visitContentAnnotation(ContentAnnotation node) {
        return all(node.children());
    }

    @Override
    public XmlOut visitForeignAnnotation(ForeignAnnotation node) {
        return content("", node.content());
    }

    @Override
    public XmlOut visitPresentation(Presentation node) {
        return unparsed(node);
    }

    @Override
    public XmlOut visitUnknown(Unknown node) {
        return unparsed(node);
    }

    @Override
    public XmlOut visitMalformed(Malformed node) {
        return unparsed(node);
    }

    private XmlOut unparsed(Unparsed node) {
        return content("", ForeignContent.inside(node.element(), ""));
    }

    private XmlOut all(List<ContentNode> nodes) {
        for (int i = 0; i < nodes.size(); i++) {
            print(nodes.get(i));
        }
        return out;
    }

    private XmlOut content(String text, @Nullable Foreign markup) {
        if (markup == null) {
            return out.text(text);
        }
        out.foreign(markup, XmlSyntax.MATHML);
        return out;
    }
}
