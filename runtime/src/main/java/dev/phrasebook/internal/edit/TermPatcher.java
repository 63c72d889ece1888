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
 * Turns the markup of one formula into that of another, with the least change. It goes down both trees together, and replaces
 * an element only where they differ in kind. An old term within the new markup is copied from where it stood.
 *
 * <p>Each method returns the formula that the changed markup should be read as. That is the wanted one, unless the document's
 * subset of MathML has put a definition in the place of a symbol.
 */
final class TermPatcher {
    private final TermElements terms;
    private final NewMarkup newMarkup;
    private final SourceElement root;
    private final Set<String> idsToPassOn;
    private boolean onlyRenames = true;
    private boolean dependsOnContext;

    /**
     * Makes one for a formula.
     *
     * @param root the element of the whole formula
     * @param idsToPassOn the ids that a replaced element is to give to its replacement
     */
    TermPatcher(TermElements terms, NewMarkup newMarkup, SourceElement root, Set<String> idsToPassOn) {
        this.idsToPassOn = idsToPassOn;
        this.terms = terms;
        this.newMarkup = newMarkup;
        this.root = root;
    }

    /** Whether nothing was done but to change the names in some variables' own elements. */
    boolean onlyRenames() {
        return onlyRenames;
    }

    /** Whether the changed markup might be read as another formula than was meant. */
    boolean needsCheck() {
        return !onlyRenames && (dependsOnContext || newMarkup.dependsOnContext());
    }

    /** Changes the element of an old term into markup for the wanted one. */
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

    /** Changes only what is within the element. If that cannot be done, it adds no edit and returns null. */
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
            // An <apply> that holds only a <piecewise> is read as those cases.
            return cases;
        }
        return parts.equals(wanted.children()) ? wanted : wanted.withChildren(parts);
    }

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

    /** Adds and removes operands of an application, and keeps what stands between the others. */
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

    /** The elements of all operands, or none unless they are children of the enclosing one in their own order. */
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
        // The reader made this variable after another, as it does the point of a derivative. It will follow that one.
        return !isOwnElement;
    }

    /** Markup for a term that stands at or beside an old element. */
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

    /** The markup of an old term, changed into that of the wanted one, or null. */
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

    /** The element of an old term, unless the target is within it: a copy of that would repeat the target's surroundings. */
    private @Nullable SourceElement movable(Expr<?> origin, SourceElement target) {
        SourceElement element = terms.elementOf(origin);
        return element == null || (element.contains(target) && !element.equals(target)) ? null : element;
    }
}
