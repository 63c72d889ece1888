package dev.phrasebook.internal.document;

import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.mathml.read.MathmlNames;
import dev.phrasebook.internal.xml.Element;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Concatenates the formulas of several sources, which a subclass supplies one at a time. */
abstract class SourceSequence implements FormulaSource {
    private @Nullable FormulaSource current;

    /** The next source, or null at the end. */
    abstract @Nullable FormulaSource nextSource();

    /**
     * Returns the formulas of all islands in an element tree.
     *
     * @param mayBeBare whether the root may itself be a formula with no {@code <math>} or {@code <OMOBJ>} around it
     */
    static FormulaSource inTree(Element root, boolean mayBeBare, MarkupReaders readers) {

        boolean bare = mayBeBare
                && !(root.namespace().isEmpty() && MathmlNames.isElement(root.name()) && Islands.holdsIslands(root));
        OpenElements open = new OpenElements(readers.keepsEnclosing());
        Deque<Iterator<Element>> levels = new ArrayDeque<>(List.of(List.of(root).iterator()));
        return new SourceSequence() {
            @Override
            @Nullable
            FormulaSource nextSource() {
                while (levels.size() > 1 || levels.getFirst().hasNext()) {
                    if (!levels.getFirst().hasNext()) {
                        levels.pop();
                        open.leave();
                        continue;
                    }
                    Element element = levels.getFirst().next();
                    Islands.Kind kind =
                            Islands.kind(element.namespace(), element.name(), false, bare && element.equals(root));
                    if (kind != Islands.Kind.NONE) {
                        return open.attachTo(Islands.formulas(element, kind, readers));
                    }
                    levels.push(element.children().iterator());
                    open.enter(() -> element);
                }
                return null;
            }
        };
    }

    @Override
    public final @Nullable Found next() {
        while (true) {
            Found found = current == null ? null : current.next();
            if (found != null) {
                return found;
            }
            current = nextSource();
            if (current == null) {
                return null;
            }
        }
    }
}
