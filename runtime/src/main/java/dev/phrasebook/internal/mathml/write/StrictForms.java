package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.cd.carrier.Carrier;
import dev.phrasebook.cd.mathmlextra.LinkedAnnotation;
import dev.phrasebook.cd.mathmlkeys.Mathmlkeys;
import dev.phrasebook.internal.core.Numerals;
import dev.phrasebook.internal.core.SymbolUrls;
import dev.phrasebook.internal.core.WhiteSpace;
import dev.phrasebook.internal.mathml.Annotations;
import dev.phrasebook.internal.mathml.Markers;
import dev.phrasebook.internal.mathml.Presentation;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.MathmlEncodings;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.BytesValue;
import dev.phrasebook.model.ErrorObject;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Reference;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.List;

/** Strict Content MathML, which corresponds to OpenMath node by node. */
final class StrictForms implements Forms {
    private final Writing writing;
    private final boolean terse;

    /** With {@code terse}, numbers and symbols leave out what a reader would assume. */
    StrictForms(Writing writing, boolean terse) {
        this.writing = writing;
        this.terse = terse;
    }

    @Override
    public Element visitInteger(IntegerValue node) {
        return TokenMarkup.number(terse ? "" : "integer", Numerals.digits(node));
    }

    @Override
    public Element visitFloat(FloatValue node) {
        double value = node.value();
        if (Numerals.hasPayload(value)) {
            return TokenMarkup.number("hexdouble", Numerals.hex(value));
        }
        return terse && Double.isFinite(value)
                ? TokenMarkup.number("", Numerals.plain(value))
                : TokenMarkup.number("double", Numerals.shortest(value));
    }

    @Override
    public Element visitString(StringValue node) {
        return Element.mathml("cs").setText(node.value());
    }

    @Override
    public Element visitBytes(BytesValue node) {
        return Element.mathml("cbytes").setText(Numerals.base64(node));
    }

    @Override
    public Element visitVariable(Variable<?> node) {
        return TokenMarkup.identifier(node.name());
    }

    @Override
    public Element visitSymbol(Symbol<?> node) {
        if (hasShortName(node)) {
            return Element.mathml("csymbol")
                    .addAttribute("cd", node.dictionary())
                    .setText(node.name());
        }
        if (terse && SymbolUrls.isUnspecified(node)) {
            return Element.mathml("csymbol").setText(node.name());
        }
        return TokenMarkup.byUrl(node, SymbolUrls.isExternal(node) ? node.base() : SymbolUrls.of(node));
    }

    @Override
    public Element visitReference(Reference node) {
        return Element.mathml("share").addAttribute("src", node.href());
    }

    @Override
    public Element visitForeign(Foreign node) {
        return Element.mathml("semantics").add(Markers.of(Carrier.FOREIGN)).add(TokenMarkup.annotation(node));
    }

    @Override
    public Element visitApplication(Application<?> node) {
        return writing.addAll(Element.mathml("apply"), node.children());
    }

    @Override
    public Element visitBinding(Binding<?> node) {
        Element binder = node.binder() instanceof Symbol<?> symbol ? visitSymbol(symbol) : writing.write(node.binder());
        return writing.addBvars(Element.mathml("bind").add(binder), node.variables())
                .add(writing.write(node.body()));
    }

    @Override
    public Element visitError(ErrorObject node) {
        return writing.addAll(Element.mathml("cerror").add(visitSymbol(node.symbol())), node.arguments());
    }

    @Override
    public Element visitAttribution(Attribution<?> node) {
        return annotated(writing.write(node.target()), node.pairs());
    }

    @Override
    public Element annotated(Element target, List<Attribution.Pair> pairs) {
        Element semantics = Element.mathml("semantics").add(target);
        for (Attribution.Pair pair : pairs) {
            semantics.add(annotation(pair.key(), pair.value()));
        }
        return semantics;
    }

    private Element annotation(Symbol<?> key, Expr<?> value) {
        boolean defaultKey = key.equals(Mathmlkeys.ALTERNATE_REPRESENTATION);
        if (value instanceof Foreign content) {
            if (defaultKey
                    && (!MathmlEncodings.holdsPresentation(content)
                            || Presentation.normalized(content).equals(content))) {
                return TokenMarkup.annotation(content);
            }
            String encoding = WhiteSpace.collapse(content.encoding());
            if (!MathmlEncodings.isContent(encoding) && !encoding.equals(Annotations.PLAIN_TEXT)) {
                return TokenMarkup.encoded(
                                keyed(content.hasElements() ? "annotation-xml" : "annotation", key), content.encoding())
                        .setForeign(content);
            }
        }
        if (value instanceof StringValue text) {
            return keyed("annotation", key)
                    .addAttribute("encoding", Annotations.PLAIN_TEXT)
                    .setText(text.value());
        }
        if (value instanceof LinkedAnnotation link
                && link.encoding() instanceof StringValue encoding
                && link.source() instanceof StringValue source) {
            return TokenMarkup.encoded(
                            defaultKey ? Element.mathml("annotation") : keyed("annotation", key), encoding.value())
                    .addAttribute("src", source.value());
        }
        return keyed("annotation-xml", key)
                .addAttribute("encoding", MathmlEncodings.CONTENT)
                .add(writing.write(value));
    }

    private static Element keyed(String name, Symbol<?> key) {
        Element annotation = Element.mathml(name);
        if (hasShortName(key)) {
            return annotation.addAttribute("cd", key.dictionary()).addAttribute("name", key.name());
        }
        return annotation.addAttribute("definitionURL", SymbolUrls.isExternal(key) ? key.base() : SymbolUrls.of(key));
    }

    private static boolean hasShortName(Symbol<?> symbol) {
        return symbol.base().equals(Symbol.STANDARD_BASE)
                && SymbolUrls.isToken(symbol.dictionary())
                && SymbolUrls.isToken(symbol.name());
    }
}
