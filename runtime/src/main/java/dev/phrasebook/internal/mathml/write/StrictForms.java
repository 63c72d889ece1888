package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.cd.carrier.Carrier;
import dev.phrasebook.cd.mathmlextra.LinkedAnnotation;
import dev.phrasebook.cd.mathmlkeys.Mathmlkeys;
import dev.phrasebook.internal.lexical.DecimalText;
import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.internal.lexical.SymbolUrls;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.mathml.syntax.Annotation;
import dev.phrasebook.internal.mathml.syntax.Apply;
import dev.phrasebook.internal.mathml.syntax.Bind;
import dev.phrasebook.internal.mathml.syntax.Cbytes;
import dev.phrasebook.internal.mathml.syntax.Cerror;
import dev.phrasebook.internal.mathml.syntax.ContentAnnotation;
import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.internal.mathml.syntax.Cs;
import dev.phrasebook.internal.mathml.syntax.Csymbol;
import dev.phrasebook.internal.mathml.syntax.Markers;
import dev.phrasebook.internal.mathml.syntax.PresentationMarkup;
import dev.phrasebook.internal.mathml.syntax.Semantics;
import dev.phrasebook.internal.mathml.syntax.Share;
import dev.phrasebook.internal.mathml.syntax.StructuralElement;
import dev.phrasebook.internal.mathml.syntax.Tag;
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
import java.util.ArrayList;
import java.util.List;

/**
 * Writes Strict Content MathML, which corresponds to OpenMath node by node. See "Strict Content MathML" in chapter 4 of
 * MathML 4.
 */
final class StrictForms implements PlainForms {
    private final FormulaMarkup formula;
    private final boolean terse;

    /** With {@code terse}, numbers and symbols leave out what a reader would assume. */
    StrictForms(FormulaMarkup formula, boolean terse) {
        this.formula = formula;
        this.terse = terse;
    }

    @Override
    public ContentNode visitInteger(IntegerValue node) {
        return TokenMarkup.number(terse ? "" : "integer", Numerals.digits(node));
    }

    @Override
    public ContentNode visitFloat(FloatValue node) {
        double value = node.value();
        if (Numerals.hasPayload(value)) {
            return TokenMarkup.number("hexdouble", Numerals.hex(value));
        }
        return terse && Double.isFinite(value)
                ? TokenMarkup.number("", DecimalText.plain(value))
                : TokenMarkup.number("double", Numerals.shortest(value));
    }

    @Override
    public ContentNode visitString(StringValue node) {
        return new Cs(new Tag(StructuralElement.CS), node.value());
    }

    @Override
    public ContentNode visitBytes(BytesValue node) {
        return new Cbytes(new Tag(StructuralElement.CBYTES), Numerals.base64(node));
    }

    @Override
    public Csymbol visitSymbol(Symbol<?> node) {
        if (hasShortName(node)) {
            return new Csymbol(
                    new Tag(StructuralElement.CSYMBOL).addAttribute("cd", node.dictionary()), node.name(), null);
        }
        return terse && SymbolUrls.isUnspecified(node) ? TokenMarkup.named(node) : TokenMarkup.byUrl(node, urlOf(node));
    }

    @Override
    public ContentNode visitReference(Reference node) {
        return new Share(new Tag(StructuralElement.SHARE).addAttribute("src", node.href()));
    }

    @Override
    public ContentNode visitForeign(Foreign node) {
        return new Semantics(
                new Tag(StructuralElement.SEMANTICS),
                Markers.of(Carrier.FOREIGN),
                List.of(TokenMarkup.annotation(node)));
    }

    @Override
    public ContentNode visitApplication(Application<?> node) {
        return Apply.of(formula.write(node.head()), formula.writeAll(node.arguments()));
    }

    @Override
    public ContentNode visitBinding(Binding<?> node) {
        ContentNode binder = node.binder() instanceof Symbol<?> symbol
                ? formula.identified(visitSymbol(symbol), symbol)
                : formula.write(node.binder());
        return new Bind(new Tag(StructuralElement.BIND), binder, formula.bvarsAndBody(node));
    }

    @Override
    public ContentNode visitError(ErrorObject node) {
        List<ContentNode> parts = formula.writeAll(node.arguments());
        parts.add(0, visitSymbol(node.symbol()));
        return new Cerror(new Tag(StructuralElement.CERROR), parts);
    }

    @Override
    public ContentNode visitAttribution(Attribution<?> node) {
        return annotated(formula.write(node.target()), node.pairs());
    }

    @Override
    public ContentNode annotated(ContentNode target, List<Attribution.Pair> pairs) {
        List<Annotation> annotations = new ArrayList<>(pairs.size());
        for (Attribution.Pair pair : pairs) {
            annotations.add(annotation(pair.key(), pair.value()));
        }
        return new Semantics(new Tag(StructuralElement.SEMANTICS), target, annotations);
    }

    /** Returns the simplest annotation that is read back as this key and value. */
    private Annotation annotation(Symbol<?> key, Expr<?> value) {
        boolean defaultKey = key.equals(Mathmlkeys.ALTERNATE_REPRESENTATION);
        if (value instanceof Foreign content) {
            if (defaultKey
                    && (!MathmlEncodings.holdsPresentation(content)
                            || PresentationMarkup.normalized(content).equals(content))) {
                return TokenMarkup.annotation(content);
            }
            String encoding = WhiteSpace.collapse(content.encoding());
            if (!MathmlEncodings.isContent(encoding) && !encoding.equals(MathmlEncodings.PLAIN_TEXT)) {
                return TokenMarkup.annotation(addKey(TokenMarkup.annotationTag(content), key), content);
            }
        }
        if (value instanceof StringValue text) {
            return TokenMarkup.annotation(
                    addKey(new Tag("annotation"), key), Foreign.of(MathmlEncodings.PLAIN_TEXT, text.value()));
        }
        if (value instanceof LinkedAnnotation link
                && link.encoding() instanceof StringValue encoding
                && link.source() instanceof StringValue source) {
            Tag tag = defaultKey ? new Tag("annotation") : addKey(new Tag("annotation"), key);
            Annotation empty = TokenMarkup.annotation(tag, Foreign.of(encoding.value(), ""));
            tag.addAttribute("src", source.value());
            return empty;
        }
        return new ContentAnnotation(
                addKey(new Tag("annotation-xml"), key).addAttribute("encoding", MathmlEncodings.CONTENT),
                formula.write(value),
                null);
    }

    private static Tag addKey(Tag annotation, Symbol<?> key) {
        return hasShortName(key)
                ? annotation.addAttribute("cd", key.dictionary()).addAttribute("name", key.name())
                : annotation.addAttribute("definitionURL", urlOf(key));
    }

    private static String urlOf(Symbol<?> symbol) {
        return SymbolUrls.isExternal(symbol) ? symbol.base() : SymbolUrls.of(symbol);
    }

    /** Returns whether {@code cd} and a name can identify the symbol, with no URL. */
    private static boolean hasShortName(Symbol<?> symbol) {
        return symbol.base().equals(Symbol.STANDARD_BASE)
                && SymbolUrls.isToken(symbol.dictionary())
                && SymbolUrls.isToken(symbol.name());
    }
}
