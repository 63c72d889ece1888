package dev.phrasebook.internal.mathml.read;

import dev.phrasebook.cd.carrier.Carrier;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.internal.core.CompoundObjects;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.core.Numerals;
import dev.phrasebook.internal.mathml.Markers;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what an {@code <apply>} of a marker carries. */
final class Carried {
    private final ContentReader reader;

    Carried(ContentReader reader) {
        this.reader = reader;
    }

    Expr<?> read(Symbol<?> marker, List<Element> parts) {
        boolean compound =
                marker.equals(Carrier.BINDING) || marker.equals(Carrier.ATTRIBUTION) || marker.equals(Carrier.ERROR);
        List<Expr<?>> arguments = new ArrayList<>();
        for (Element part : parts) {
            arguments.add(compound ? reader.readOrForeign(part) : Literals.string(Markers.spelledBy(part)));
        }
        if (marker.equals(Carrier.ERROR)) {
            return CompoundObjects.error(arguments);
        }
        if (marker.equals(Carrier.ATTRIBUTION) && !arguments.isEmpty()) {
            return CompoundObjects.attribution(arguments.get(0), arguments.subList(1, arguments.size()));
        }
        if (marker.equals(Carrier.BINDING) && arguments.size() == 2 && arguments.get(1) instanceof Lambda function) {
            return CompoundObjects.checked(() -> Exprs.bind(arguments.get(0), function.variables(), function.body()));
        }
        Expr<?> token = compound
                ? null
                : token(
                        marker,
                        arguments.stream()
                                .map(text -> ((StringValue) text).value())
                                .toList());
        if (token == null) {
            throw new Fault("the marker " + marker.name() + " cannot have these operands; it takes "
                    + marker.declaration().orElseThrow().signature());
        }
        return token;
    }

    private @Nullable Expr<?> token(Symbol<?> marker, List<String> texts) {
        if (marker.equals(Carrier.FOREIGN)) {
            return texts.size() == 2
                    ? ForeignContent.fromPayload(
                            texts.get(0), texts.get(1), reader.context().limits())
                    : null;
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
