package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.cd.carrier.Carrier;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.core.Numerals;
import dev.phrasebook.internal.core.SymbolUrls;
import dev.phrasebook.internal.mathml.Markers;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.ForeignContent;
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
import dev.phrasebook.model.Variable;
import java.util.List;

/** So and Watt's second strategy: every symbol is external, and markers carry the other kinds of object. */
class CarrierForms implements Forms {
    private final Writing writing;
    private final Limits limits;

    CarrierForms(Writing writing, Limits limits) {
        this.writing = writing;
        this.limits = limits;
    }

    @Override
    public Element visitInteger(IntegerValue node) {
        return TokenMarkup.number("integer", Numerals.digits(node));
    }

    @Override
    public Element visitFloat(FloatValue node) {
        double value = node.value();
        return Double.isFinite(value)
                ? TokenMarkup.number("real", Numerals.plain(value))
                : spelled(Carrier.FLOAT, Numerals.hex(value));
    }

    @Override
    public Element visitString(StringValue node) {
        return spelled(Carrier.STRING, node.value());
    }

    @Override
    public Element visitBytes(BytesValue node) {
        return spelled(Carrier.BYTES, Numerals.base64(node));
    }

    @Override
    public Element visitVariable(Variable<?> node) {
        return TokenMarkup.identifier(node.name());
    }

    @Override
    public Element visitSymbol(Symbol<?> node) {
        return inDictionary(node);
    }

    @Override
    public Element visitReference(Reference node) {
        return spelled(Carrier.REFERENCE, node.href());
    }

    @Override
    public Element visitForeign(Foreign node) {
        return spelled(Carrier.FOREIGN, node.encoding()).add(Markers.spelling(ForeignContent.toPayload(node, limits)));
    }

    @Override
    public Element visitApplication(Application<?> node) {
        return writing.addAll(Element.mathml("apply"), node.children());
    }

    @Override
    public Element visitBinding(Binding<?> node) {
        Element function =
                writing.addBvars(Element.mathml("lambda"), node.variables()).add(writing.write(node.body()));
        return node.binder().equals(Fns1.LAMBDA)
                ? function
                : marked(Carrier.BINDING).add(writing.write(node.binder())).add(function);
    }

    @Override
    public Element visitError(ErrorObject node) {
        return writing.addAll(marked(Carrier.ERROR).add(inDictionary(node.symbol())), node.arguments());
    }

    @Override
    public Element visitAttribution(Attribution<?> node) {
        return annotated(writing.write(node.target()), node.pairs());
    }

    @Override
    public Element annotated(Element target, List<Attribution.Pair> pairs) {
        Element attribution = marked(Carrier.ATTRIBUTION).add(target);
        for (Attribution.Pair pair : pairs) {
            attribution.add(inDictionary(pair.key()));
            attribution.add(writing.write(pair.value()));
        }
        return attribution;
    }

    private static Element inDictionary(Symbol<?> symbol) {
        return TokenMarkup.byUrl(symbol, SymbolUrls.of(symbol)).addAttribute("encoding", "OpenMath");
    }

    private static Element spelled(Symbol<?> marker, String text) {
        return marked(marker).add(Markers.spelling(text));
    }

    private static Element marked(Symbol<?> marker) {
        return Element.mathml("apply").add(Markers.of(marker));
    }
}
