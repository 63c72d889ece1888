package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.cd.carrier.Carrier;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.lexical.DecimalText;
import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.internal.lexical.SymbolUrls;
import dev.phrasebook.internal.mathml.syntax.Apply;
import dev.phrasebook.internal.mathml.syntax.Container;
import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.internal.mathml.syntax.Csymbol;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Markers;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.internal.xml.MathmlEncodings;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.BytesValue;
import dev.phrasebook.model.ErrorObject;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Reference;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes any object losslessly in a few elements of MathML 2, for {@code --to mathml2-carrier}. Every symbol is a
 * {@code <csymbol>} with a URL, as in section 4 of So and Watt. Our own {@link Markers} encode the kinds of object that
 * MathML 2 lacks.
 */
class CarrierForms implements PlainForms {
    private final FormulaMarkup formula;
    private final Limits limits;

    CarrierForms(FormulaMarkup formula, Limits limits) {
        this.formula = formula;
        this.limits = limits;
    }

    @Override
    public ContentNode visitInteger(IntegerValue node) {
        return TokenMarkup.number("integer", Numerals.digits(node));
    }

    @Override
    public ContentNode visitFloat(FloatValue node) {
        double value = node.value();
        return Double.isFinite(value)
                ? TokenMarkup.number("real", DecimalText.plain(value))
                : spelled(Carrier.FLOAT, Numerals.hex(value));
    }

    @Override
    public ContentNode visitString(StringValue node) {
        return spelled(Carrier.STRING, node.value());
    }

    @Override
    public ContentNode visitBytes(BytesValue node) {
        return spelled(Carrier.BYTES, Numerals.base64(node));
    }

    @Override
    public Csymbol visitSymbol(Symbol<?> node) {
        return inDictionary(node);
    }

    @Override
    public ContentNode visitReference(Reference node) {
        return spelled(Carrier.REFERENCE, node.href());
    }

    @Override
    public ContentNode visitForeign(Foreign node) {
        return spelled(Carrier.FOREIGN, node.encoding(), ForeignContent.toPayload(node, limits));
    }

    @Override
    public ContentNode visitApplication(Application<?> node) {
        return Apply.of(formula.write(node.head()), formula.writeAll(node.arguments()));
    }

    @Override
    public ContentNode visitBinding(Binding<?> node) {
        ContentNode function =
                Container.of(ElementTable.operator(BundledSymbol.FNS1_LAMBDA), formula.bvarsAndBody(node));
        return node.binder().equals(Fns1.LAMBDA)
                ? function
                : Apply.of(Markers.of(Carrier.BINDING), List.of(formula.write(node.binder()), function));
    }

    @Override
    public ContentNode visitError(ErrorObject node) {
        List<ContentNode> parts = formula.writeAll(node.arguments());
        parts.add(0, inDictionary(node.symbol()));
        return Apply.of(Markers.of(Carrier.ERROR), parts);
    }

    @Override
    public ContentNode visitAttribution(Attribution<?> node) {
        return annotated(formula.write(node.target()), node.pairs());
    }

    @Override
    public ContentNode annotated(ContentNode target, List<Attribution.Pair> pairs) {
        List<ContentNode> parts = new ArrayList<>(List.of(target));
        for (Attribution.Pair pair : pairs) {
            parts.add(inDictionary(pair.key()));
            parts.add(formula.write(pair.value()));
        }
        return Apply.of(Markers.of(Carrier.ATTRIBUTION), parts);
    }

    private static Csymbol inDictionary(Symbol<?> symbol) {
        Csymbol token = TokenMarkup.byUrl(symbol, SymbolUrls.of(symbol));
        token.tag().addAttribute("encoding", MathmlEncodings.OPENMATH);
        return token;
    }

    private static ContentNode spelled(Symbol<?> marker, String... texts) {
        return Apply.of(
                Markers.of(marker),
                Stream.of(texts).<ContentNode>map(Markers::encodeText).toList());
    }
}
