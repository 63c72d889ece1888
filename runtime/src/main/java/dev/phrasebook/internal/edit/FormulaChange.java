package dev.phrasebook.internal.edit;

import dev.phrasebook.Position;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.edit.FormulaEditor.Formats;
import dev.phrasebook.internal.edit.FormulaEditor.Original;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Expr;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Applies one change to the markup of one formula.
 *
 * <p>The meaning of markup can depend on its context. Where it may, the patched text is read again and compared with
 * the wanted formula. If they differ, the whole formula is written from scratch, with a warning.
 */
final class FormulaChange {
    private final Original original;
    private final SourceMarkup markup;
    private final SourceElement whole;
    private final Formats formats;
    private final NewMarkup newMarkup;
    private final InputContext context;

    /** The element of the formula's outermost term. It is {@code whole}, or its child if that is an {@code <OMOBJ>}. */
    private final SourceElement root;

    FormulaChange(
            Original original,
            SourceMarkup markup,
            SourceElement whole,
            Formats formats,
            TermWriter writer,
            InputContext context) {
        this.context = context;
        this.original = original;
        this.markup = markup;
        this.whole = whole;
        this.formats = formats;
        this.newMarkup = new NewMarkup(
                writer, formats, original.place(), original.formula().position(), context.limits());
        this.root = whole.is("OMOBJ") && !whole.children.isEmpty() ? whole.children.get(0) : whole;
    }

    /** Changes only the terms that differ, and returns the number of text edits. */
    int patch(Expr<?> wanted) {
        return patch(wanted, Set.of());
    }

    private int patch(Expr<?> wanted, Set<String> idsToPassOn) {
        Expr<?> old = original.formula().expr();
        TermElements terms = new TermElements(old, whole, markup, original.source());
        TermPatcher patcher = new TermPatcher(terms, newMarkup, root, idsToPassOn);
        TextEdits edits = new TextEdits();
        Expr<?> meaning = patcher.patch(old, wanted, root, edits);
        String patched = edits.applyTo(whole);
        if (!patcher.onlyRenames()) {
            // The document may refer to an id. If the patch lost any, patch again and move them to the replacements.
            Set<String> lost = idsToPassOn.isEmpty() ? Ids.lostIn(patched, whole) : Set.of();
            if (!lost.isEmpty()) {
                return patch(wanted, lost);
            }
            patched = Ids.withoutRepeats(patched, whole);
        }
        if (patcher.needsCheck() || whole.holdsAny("share", "OMR")) {
            formats.mathml().refuseMisuse(old, meaning);
            if (!isReadAs(patched, meaning)) {
                return writeOut(wanted);
            }
        }
        if (whole.holdsAny("annotation", "annotation-xml", "OMFOREIGN")) {
            warn(
                    "this formula has annotations, such as its presentation; they are not updated, and go with a term that is replaced");
        }
        if (!patcher.onlyRenames()) {
            Comments.lostIn(patched, whole)
                    .forEach(comment ->
                            warn("this comment stood within a replaced term, and is dropped: " + Fault.quote(comment)));
        }
        markup.replace(whole, patched);
        return edits.size();
    }

    /** Writes the whole formula from scratch, with a warning. Returns 1, since that counts as one edit. */
    int writeOut(Expr<?> wanted) {
        WrittenTerm written = newMarkup.write(wanted, root, /* isWhole= */ true, Layout.at(root), part -> null);
        String withId = Ids.passedOn(root, written.markup(), Ids.lostIn(written.markup(), root));
        markup.replace(root, Ids.withoutRepeats(withId, whole));
        warn("this formula cannot be changed term by term, so it is written anew, without its comments and inner ids");
        return 1;
    }

    private void warn(String message) {
        Position position = original.formula().position();
        context.warn(position.line(), position.column(), message);
    }

    /** Whether the text, in the formula's place, reads as this formula. Annotations are ignored. */
    private boolean isReadAs(String text, Expr<?> meaning) {
        Map<String, String> declarations = new TreeMap<>(whole.inheritedDeclarations());
        declarations.putIfAbsent("cdbase", original.place().base());
        Expr<?> read = original.place().read(text, whole.isOpenMath(), declarations);
        return read != null
                && (read.equals(meaning) || read.withoutAttributions().equals(meaning.withoutAttributions()));
    }
}
