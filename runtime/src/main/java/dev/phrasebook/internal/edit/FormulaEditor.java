package dev.phrasebook.internal.edit;

import dev.phrasebook.Formula;
import dev.phrasebook.Position;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.core.SourceMap;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.xml.XmlFormat;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.internal.DeepStack;
import java.util.function.Supplier;

/** Changes the formulas of one document in their order, and sees that a change to one does not alter another through {@code <share>}. */
public final class FormulaEditor {
    /** What writes new terms among MathML and among OpenMath. */
    public record Formats(XmlFormat mathml, XmlFormat openMath) {}

    /**
     * A formula of the document.
     *
     * @param source where the reader found each of its nodes
     */
    public record Original(Formula formula, SourceMap source, FormulaPlace place) {}

    private final InputContext context;
    private final TermWriter writer;

    /** The furthest place from which a formula so far has taken a term. With {@code <share>}, that may be in a later formula. */
    private long furthestUsed;

    /** The end of the last changed formula that had ids, by which a later formula may share its terms. */
    private long endOfChangedIds;

    public FormulaEditor(InputContext context) {
        this.context = context;
        this.writer = new TermWriter(context.limits());
    }

    /** Makes the markup say the wanted formula, and returns the number of places in which it changed. */
    public int edit(Original original, Expr<?> wanted, Supplier<Formats> formats) {
        Position position = original.formula().position();
        long first = Long.MAX_VALUE;
        long last = 0;
        for (SourceMap.Placement placement : original.source().placements()) {
            first = Math.min(first, SourceMarkup.order(placement.position()));
            last = Math.max(last, SourceMarkup.order(placement.position()));
        }
        boolean isUsedEarlier = furthestUsed >= SourceMarkup.order(position);
        boolean usesChangedFormula = first <= endOfChangedIds && hasShare(original);
        furthestUsed = Math.max(furthestUsed, last);
        if (wanted.equals(original.formula().expr()) && !usesChangedFormula) {
            return 0;
        }
        SourceMarkup markup = original.place().markup();
        SourceElement whole = markup == null ? null : markup.elementAt(position);
        if (markup == null || whole == null) {
            throw new Fault(
                    "this formula comes from an entity or directly follows one, so it cannot be changed where it stands; write it out in the document");
        }
        if (Ids.occurIn(whole)) {
            if (isUsedEarlier) {
                throw new Fault(
                        "an earlier formula shares a term of this one, and would change with it; write that term out there");
            }
            endOfChangedIds = markup.lastPlaceIn(whole);
        }
        FormulaChange change = new FormulaChange(original, markup, whole, formats.get(), writer, context);
        int depth = Math.max(wanted.depth(), original.formula().expr().depth());
        return DeepStack.call(depth, () -> usesChangedFormula ? change.writeOut(wanted) : change.patch(wanted));
    }

    /** A formula also takes terms from elsewhere by an entity or a {@code <declare>}, neither of which is ever changed. */
    private static boolean hasShare(Original original) {
        SourceMarkup markup = original.place().markup();
        SourceElement whole =
                markup == null ? null : markup.elementAt(original.formula().position());
        return whole != null && whole.holdsAny("share");
    }
}
