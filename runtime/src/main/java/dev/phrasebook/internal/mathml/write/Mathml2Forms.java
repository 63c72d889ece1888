package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.cd.mathmlkeys.Mathmlkeys;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.core.SymbolUrls;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Symbol;
import java.util.List;

/** What So and Watt's first strategy falls back on: the carrier, with MathML 2's own forms where they mean the same. */
final class Mathml2Forms extends CarrierForms {
    Mathml2Forms(Writing writing, Limits limits) {
        super(writing, limits);
    }

    @Override
    public Element visitFloat(FloatValue node) {
        double value = node.value();
        if (Double.isFinite(value)) {
            return super.visitFloat(node);
        }
        Element constant = Element.mathml(Double.isNaN(value) ? "notanumber" : "infinity");
        return value < 0 ? Element.mathml("apply").add(Element.mathml("minus")).add(constant) : constant;
    }

    @Override
    public Element visitSymbol(Symbol<?> node) {
        if (SymbolUrls.isUnspecified(node)) {
            return Element.mathml("csymbol").setText(node.name());
        }
        return SymbolUrls.isExternal(node) ? TokenMarkup.byUrl(node, node.base()) : super.visitSymbol(node);
    }

    /** MathML 2's annotations have no keys, so they serve only for other representations. */
    @Override
    public Element annotated(Element target, List<Attribution.Pair> pairs) {
        if (!pairs.stream()
                .allMatch(pair ->
                        pair.key().equals(Mathmlkeys.ALTERNATE_REPRESENTATION) && pair.value() instanceof Foreign)) {
            return super.annotated(target, pairs);
        }
        Element semantics = Element.mathml("semantics").add(target);
        pairs.forEach(pair -> semantics.add(TokenMarkup.annotation((Foreign) pair.value())));
        return semantics;
    }
}
