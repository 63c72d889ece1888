package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.carrier.Carrier;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.internal.mathml.syntax.Markers;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.objects.CompoundObjects;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decodes an {@code <apply>} whose head is one of the {@link Markers}. For example, the marker {@code string} applied
 * to {@code <ci>a</ci>} is the string "a". The markers are our addition to the second strategy of So and Watt, in their
 * section 4.
 */
final class CarrierRules {
    private CarrierRules() {}

    static Expr<?> carried(Symbol<?> marker, List<ContentNode> parts, FormulaScope scope) {
        boolean compound =
                marker.equals(Carrier.BINDING) || marker.equals(Carrier.ATTRIBUTION) || marker.equals(Carrier.ERROR);
        Expr<?> carried = compound
                ? compound(marker, parts.stream().<Expr<?>>map(scope::convert).toList())
                : token(marker, parts.stream().map(Markers::decodeText).toList(), scope.limits());
        if (carried == null) {
            throw new Fault("the marker " + marker.name() + " cannot have these operands; it takes "
                    + marker.declaration().orElseThrow().signature());
        }
        return carried;
    }

    private static @Nullable Expr<?> compound(Symbol<?> marker, List<Expr<?>> parts) {
        if (marker.equals(Carrier.ERROR)) {
            return CompoundObjects.error(parts);
        }
        if (marker.equals(Carrier.ATTRIBUTION)) {
            return parts.isEmpty() ? null : CompoundObjects.attribution(parts.get(0), parts.subList(1, parts.size()));
        }
        return parts.size() == 2 && parts.get(1) instanceof Lambda function
                ? CompoundObjects.checked(() -> AsGiven.binding(parts.get(0), function.variables(), function.body()))
                : null;
    }

    private static @Nullable Expr<?> token(Symbol<?> marker, List<String> texts, Limits limits) {
        if (marker.equals(Carrier.FOREIGN)) {
            return texts.size() == 2 ? ForeignContent.fromPayload(texts.get(0), texts.get(1), limits) : null;
        }
        if (texts.size() != 1) {
            return null;
        }
        String text = texts.get(0);
        if (marker.equals(Carrier.STRING)) {
            return Literals.string(text);
        }
        if (marker.equals(Carrier.BYTES)) {
            return Numerals.base64(text);
        }
        return marker.equals(Carrier.FLOAT) ? Numerals.hexDouble(text) : Exprs.reference(text);
    }
}
