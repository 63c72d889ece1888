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

/**
 * Edits the formulas of one document, which must be passed in document order. It makes sure that changing one formula
 * does not change another that refers to it with {@code <share>}.
 */
public final class FormulaEditor {
    /** The formats in which new terms are written: one for formulas in MathML, and one for those in OpenMath. */
    public record Formats(XmlFormat mathml, XmlFormat openMath) {}

    /**
     * A formula of the document.
     *
     * @param source where the reader found each of its nodes
     */
    public record Original(Formula formula, SourceMap source, FormulaPlace place) {}

    private final InputContext context;
    private final TermWriter writer;

    /**
     * The latest position, as a {@link SourceMarkup#order}, of any node of the formulas so far. Through {@code <share>}
     * it may lie in a formula that is still to come.
     */
    private long furthestUsed;

    /** The position of the last start tag in the latest changed formula that had ids, and so could be shared. */
    private long endOfChangedIds;

    public FormulaEditor(InputContext context) {
        this.context = context;
        this.writer = new TermWriter(context.limits());
    }

    /**
     * Changes a formula's markup to mean {@code wanted}, and returns the number of places changed. Call it for
     * unchanged formulas too: one that shares a term of a changed formula must be written out.
     *
     * @throws Fault if the formula comes from an entity, an earlier formula shares one of its terms, or the document's
     *     format cannot express the change
     */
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

    /**
     * Whether the formula has a {@code <share>}. Terms can also come from an entity or a {@code <declare>}, but those
     * are never edited, so they do not matter here.
     */
    private static boolean hasShare(Original original) {
        SourceMarkup markup = original.place().markup();
        SourceElement whole =
                markup == null ? null : markup.elementAt(original.formula().position());
        return whole != null && whole.holdsAny("share");
    }
}
