package dev.phrasebook.internal.mathml.read;

import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.cd.piece1.Piece1;
import dev.phrasebook.internal.core.CompoundObjects;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.mathml.rules.MathmlDialect;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The containers that take no qualifiers: intervals, cases and errors. */
final class Constructors {
    private final ContentReader reader;

    Constructors(ContentReader reader) {
        this.reader = reader;
    }

    Expr<?> interval(Element interval) {
        if (interval.elementsOnly().size() != 2) {
            throw new Fault("<interval> needs exactly two ends, not "
                    + interval.children().size());
        }
        // Carlisle's table calls the attribute type.
        String attribute =
                reader.decides(MathmlDialect.Decision.INTERVAL_TYPE_IS_CLOSURE) && interval.attribute("closure") == null
                        ? "type"
                        : "closure";
        Symbol<?> symbol = switch (interval.token(attribute)) {
            case "", "closed" -> Interval1.INTERVAL_CC;
            case "open" -> Interval1.INTERVAL_OO;
            case "open-closed" -> Interval1.INTERVAL_OC;
            case "closed-open" -> Interval1.INTERVAL_CO;
            default ->
                throw new Fault(Fault.quote(interval.token(attribute))
                        + " is no closure; expected open, closed, open-closed or closed-open");
        };
        return reader.attributed(
                Exprs.apply(symbol, reader.readAll(interval.children())), List.of(), interval, Set.of(attribute));
    }

    /** {@code <piecewise>}, {@code <piece>} or {@code <otherwise>}. */
    Expr<?> cases(Element element) {
        Symbol<?> symbol =
                element.is("piecewise") ? Piece1.PIECEWISE : element.is("piece") ? Piece1.PIECE : Piece1.OTHERWISE;
        return reader.attributed(Exprs.apply(symbol, reader.readAll(element.elementsOnly())), element);
    }

    Expr<?> error(Element cerror) {
        List<Expr<?>> parts = new ArrayList<>();
        cerror.elementsOnly().forEach(child -> parts.add(reader.readOrForeign(child)));
        if (parts.isEmpty() || !(Attribution.strip(parts.get(0)) instanceof Symbol<?>)) {
            throw new Fault("<cerror> must start with a <csymbol>");
        }
        // The symbol of an error can have no attributes, so the error takes them.
        List<Attribution.Pair> ofSymbol = new ArrayList<>();
        while (parts.get(0) instanceof Attribution<?> attribution) {
            ofSymbol.addAll(attribution.pairs());
            parts.set(0, attribution.target());
        }
        return reader.attributed(CompoundObjects.error(parts), ofSymbol, cerror, Set.of());
    }
}
