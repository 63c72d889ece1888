package dev.phrasebook.internal.edit;

import dev.phrasebook.cd.piece1.Piecewise;
import dev.phrasebook.internal.lexical.SymbolUrls;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Computes the text edits that turn the markup of one formula into that of another, changing as little as it can. It
 * walks both trees together, and replaces an element only where they differ in kind. Parts of a replacement that come
 * from the old formula keep their source text.
 *
 * <p>The methods that patch return the term that the edited markup will mean. That is the wanted term, unless the
 * document's subset of MathML lacks a symbol and its definition was written instead.
 */
final class TermPatcher {
    private final TermElements terms;
    private final NewMarkup newMarkup;
    private final SourceElement root;
    private final Set<String> idsToPassOn;
    private boolean onlyRenames = true;
    private boolean dependsOnContext;

    /**
     * Creates a patcher for one formula.
     *
     * @param root the element of the whole formula
     * @param idsToPassOn the ids that must move from a replaced element to its replacement
     */
    TermPatcher(TermElements terms, NewMarkup newMarkup, SourceElement root, Set<String> idsToPassOn) {
        this.idsToPassOn = idsToPassOn;
        this.terms = terms;
        this.newMarkup = newMarkup;
        this.root = root;
    }

    /** Whether the edits so far only change the names inside variables' elements. */
    boolean onlyRenames() {
        return onlyRenames;
    }

    /** Whether the changed markup might be read as another formula than was meant. */
    boolean needsCheck() {
        return !onlyRenames && (dependsOnContext || newMarkup.dependsOnContext());
    }

    /** Adds the edits that turn the element of an old term into markup for the wanted term. */
    @SuppressWarnings("ReferenceEquality")
    Expr<?> patch(Expr<?> old, Expr<?> wanted, SourceElement element, TextEdits edits) {
        if (old.equals(wanted)) {
            return wanted;
        }
        Expr<?> origin = keepsPartInPlace(old, wanted) ? old : terms.originOf(wanted);
        SourceElement moved = origin == null || origin == old ? null : movable(origin, element);
        Expr<?> meaning = moved == null ? patchParts(old, wanted, element, edits) : null;
        return meaning != null ? meaning : replace(element, wanted, edits);
    }

    /** Whether the two nodes have the same object, other than a symbol, as a child at the same index. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean keepsPartInPlace(Expr<?> old, Expr<?> wanted) {
        List<Expr<?>> before = old.children();
        List<Expr<?>> after = wanted.children();
        for (int i = 0; i < Math.min(before.size(), after.size()); i++) {
            if (before.get(i) == after.get(i) && !(before.get(i) instanceof Symbol<?>)) {
                return true;
            }
        }
        return false;
    }

    private Expr<?> replace(SourceElement element, Expr<?> wanted, TextEdits edits) {
        WrittenTerm written = write(wanted, element);
        edits.replace(element.start, element.end, Ids.passedOn(element, written.markup(), idsToPassOn));
        return written.meaning();
    }

    /** Edits the inside of an element and keeps its tags. If that is not possible, adds no edit and returns null. */
    private @Nullable Expr<?> patchParts(Expr<?> old, Expr<?> wanted, SourceElement element, TextEdits edits) {
        if (old instanceof Variable<?> before && wanted instanceof Variable<?> after) {
            // MathML 1 puts an <fn> around the name of a function.
            SourceElement token = element.is("fn") && element.children.size() == 1 ? element.children.get(0) : element;
            return rename(before, after.name(), token, edits) ? wanted : null;
        }
        if (!TermElements.areOfOneKind(old, wanted)) {
            return null;
        }
        dependsOnContext |= !ContextFreeTerms.includes(old) || !ContextFreeTerms.includes(wanted);
        int earlierEdits = edits.size();
        List<Expr<?>> parts = old.children().size() == wanted.children().size()
                ? patchEach(old.children(), wanted.children(), element, edits)
                : old instanceof Application<?> ? patchOperands(old, wanted, element, edits) : null;
        if (parts == null) {
            edits.keepFirst(earlierEdits);
            return null;
        }
        if (TermElements.onlyWraps(wanted) && parts.get(0) instanceof Piecewise cases) {
            // An <apply> that holds only a <piecewise> is read as that <piecewise>.
            return cases;
        }
        return parts.equals(wanted.children()) ? wanted : wanted.withChildren(parts);
    }

    /** Patches two lists of children of the same length, pair by pair. Returns null if some pair cannot be patched. */
    private @Nullable List<Expr<?>> patchEach(
            List<Expr<?>> old, List<Expr<?>> wanted, SourceElement enclosing, TextEdits edits) {
        List<Expr<?>> meanings = new ArrayList<>(wanted);
        IdentityHashMap<Expr<?>, Integer> occurrences = new IdentityHashMap<>(old.size());
        for (int i = 0; i < old.size(); i++) {
            int occurrence = occurrences.merge(old.get(i), 1, Integer::sum) - 1;
            if (old.get(i).equals(wanted.get(i))) {
                continue;
            }
            if (i == 0 && Attribution.strip(old.get(0)) instanceof Symbol<?> operator) {
                // The operator differs, perhaps only in its annotations. SBML and CellML cannot write an operator
                // by itself, so the whole call is written again. SBML's own operators, such as delay, are the
                // exception: a rule gives them with no label, so the old element is kept.
                if (!SymbolUrls.isExternal(operator) || !operator.equals(wanted.get(0))) {
                    return null;
                }
                meanings.set(0, old.get(0));
                continue;
            }
            SourceElement element = terms.elementWithin(enclosing, old.get(i), occurrence);
            Expr<?> meaning = element == null
                    ? patchParts(old.get(i), wanted.get(i), enclosing, edits)
                    : patch(old.get(i), wanted.get(i), element, edits);
            if (meaning == null) {
                return null;
            }
            meanings.set(i, meaning);
        }
        return meanings;
    }

    /**
     * Inserts and deletes operands of an application, and keeps the comments and spacing between the others. Returns
     * null if that is not possible.
     */
    private @Nullable List<Expr<?>> patchOperands(
            Expr<?> old, Expr<?> wanted, SourceElement enclosing, TextEdits edits) {
        List<Expr<?>> before = ((Application<?>) old).arguments();
        List<Expr<?>> after = ((Application<?>) wanted).arguments();
        List<SourceElement> elements = elementsOf(before, enclosing);
        if (elements.isEmpty() || after.size() < 2 || !LeadingSymbol.headOf(old).equals(LeadingSymbol.headOf(wanted))) {
            return null;
        }
        onlyRenames = false;
        List<Expr<?>> meanings = new ArrayList<>(wanted.children());
        int next = 0;
        for (OperandAlignment.Step step : OperandAlignment.of(before, after)) {
            SourceElement element = elements.get(Math.min(next, elements.size() - 1));
            if (step.after() < 0) {
                edits.replace(startOfSpaceBefore(element), element.end, "");
            } else if (step.before() >= 0) {
                meanings.set(1 + step.after(), patch(before.get(next), after.get(step.after()), element, edits));
            } else {
                String space = element.text.substring(startOfSpaceBefore(element), element.start);
                WrittenTerm written = write(after.get(step.after()), element);
                int at = next == 0 ? startOfSpaceBefore(element) : elements.get(next - 1).end;
                edits.replace(at, at, space + written.markup());
                meanings.set(1 + step.after(), written.meaning());
            }
            next += step.before() >= 0 ? 1 : 0;
        }
        return meanings;
    }

    /** Returns the operands' elements, or an empty list unless all are children of {@code enclosing}, in that order. */
    private List<SourceElement> elementsOf(List<Expr<?>> operands, SourceElement enclosing) {
        List<SourceElement> elements = new ArrayList<>();
        IdentityHashMap<Expr<?>, Integer> occurrences = new IdentityHashMap<>();
        int end = 0;
        for (Expr<?> operand : operands) {
            SourceElement element =
                    terms.elementWithin(enclosing, operand, occurrences.merge(operand, 1, Integer::sum) - 1);
            if (element == null || !enclosing.equals(element.parent) || element.start < end) {
                return List.of();
            }
            end = element.end;
            elements.add(element);
        }
        return elements;
    }

    private static int startOfSpaceBefore(SourceElement element) {
        int start = element.start;
        while (WhiteSpace.isSpace(element.text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** Renames a variable in place. Returns false if its element must be replaced instead. */
    private boolean rename(Variable<?> before, String after, SourceElement element, TextEdits edits) {
        boolean isOwnElement = terms.isElementOf(element, before);
        if (!isOwnElement || !element.children.isEmpty()) {
            onlyRenames = false;
            dependsOnContext = true;
        }
        if (VariableNames.isVariable(element)) {
            newMarkup.requireAllowedName(after, element);
            return isOwnElement && VariableNames.rename(element, before.name(), after, edits);
        }
        // This occurrence has no element: the reader derived it from another, as it does the point at which a
        // derivative is taken. Renaming that other occurrence renames this one too.
        return !isOwnElement;
    }

    /** Returns markup for a term that replaces an element or goes next to it, reusing old text where it can. */
    private WrittenTerm write(Expr<?> wanted, SourceElement beside) {
        onlyRenames = false;
        Layout layout = Layout.at(beside);
        CopiedTerm whole = copyOf(terms.originOf(wanted), wanted, beside);
        if (whole == null && wanted.depth() == 0) {
            whole = copyOfEqual(wanted, beside);
        }
        if (whole != null) {
            return new WrittenTerm(whole.placedAt(beside.inheritedDeclarations(), layout), whole.meaning());
        }
        return newMarkup.write(wanted, beside, beside.equals(root), layout, part -> {
            CopiedTerm copy = copyOf(terms.originOf(part), part, beside);
            copy = copy != null ? copy : copyOfEqual(part, beside);
            return copy != null ? copy : copyOf(terms.distantOriginOf(part, beside), part, beside);
        });
    }

    /** Returns a copy of the origin's markup, patched to mean the wanted term, or null if there can be none. */
    private @Nullable CopiedTerm copyOf(@Nullable Expr<?> origin, Expr<?> wanted, SourceElement target) {
        SourceElement element = origin == null ? null : movable(origin, target);
        if (origin == null || element == null) {
            return null;
        }
        // A lambda that moves must be checked, since SBML allows one only as a whole formula.
        dependsOnContext |= Attribution.strip(wanted) instanceof Binding<?>;
        TextEdits edits = new TextEdits();
        Expr<?> meaning = origin.equals(wanted) ? wanted : patchParts(origin, wanted, element, edits);
        return meaning == null ? null : new CopiedTerm(element, edits.applyTo(element), meaning);
    }

    private @Nullable CopiedTerm copyOfEqual(Expr<?> wanted, SourceElement target) {
        SourceElement element = terms.equalNear(wanted, target);
        return element == null ? null : new CopiedTerm(element, element.source(), wanted);
    }

    /**
     * Returns the element of an old term, or null if it has none or it encloses the target. A copy of an enclosing
     * element would repeat the target's surroundings.
     */
    private @Nullable SourceElement movable(Expr<?> origin, SourceElement target) {
        SourceElement element = terms.elementOf(origin);
        return element == null || (element.contains(target) && !element.equals(target)) ? null : element;
    }
}
