package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.lexical.SymbolUrls;
import dev.phrasebook.internal.mathml.syntax.Apply;
import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.internal.mathml.syntax.Csymbol;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.OperatorElement;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.Symbol;
import java.util.List;

/**
 * Writes the objects for which {@code --to mathml2} has no idiom. It writes as {@link CarrierForms} does, but uses
 * MathML 2's own markup where that means the same, such as {@code <infinity/>} and {@code <semantics>}. This is the
 * first strategy of So and Watt.
 */
final class Mathml2TokenForms extends CarrierForms {
    private final Mathml2Attributions attributions;

    Mathml2TokenForms(FormulaMarkup formula, Limits limits) {
        super(formula, limits);
        this.attributions = new Mathml2Attributions(formula);
    }

    @Override
    public ContentNode visitFloat(FloatValue node) {
        double value = node.value();
        if (Double.isFinite(value)) {
            return super.visitFloat(node);
        }
        ContentNode constant = element(Double.isNaN(value) ? BundledSymbol.NUMS1_NAN : BundledSymbol.NUMS1_INFINITY);
        return value < 0 ? Apply.of(element(BundledSymbol.ARITH1_MINUS), List.of(constant)) : constant;
    }

    @Override
    public Csymbol visitSymbol(Symbol<?> node) {
        if (SymbolUrls.isUnspecified(node)) {
            return TokenMarkup.named(node);
        }
        return SymbolUrls.isExternal(node) ? TokenMarkup.byUrl(node, node.base()) : super.visitSymbol(node);
    }

    @Override
    public ContentNode annotated(ContentNode target, List<Attribution.Pair> pairs) {
        return attributions.annotated(target, pairs);
    }

    private static ContentNode element(BundledSymbol symbol) {
        return OperatorElement.of(ElementTable.operator(symbol));
    }
}
