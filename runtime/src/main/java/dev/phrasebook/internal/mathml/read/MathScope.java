package dev.phrasebook.internal.mathml.read;

import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.mathml.repair.MathmlRepairs;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.model.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The formulas of one {@code <math>}, which share its ids and its declarations. */
public final class MathScope implements FormulaSource {
    /** The children of the {@code <math>}, read on request. */
    public interface Children {
        /** The next child, or null at the end, after which this is not called again. */
        @Nullable
        Element next();
    }

    private final Children children;
    private final MathmlSettings settings;
    private final InputContext context;
    private final Deque<Element> readAhead = new ArrayDeque<>();
    private final List<Element> declarations = new ArrayList<>();
    private final Deque<Element> unusedDeclarations = new ArrayDeque<>();
    private final Ids ids = new Ids();
    private boolean ended;

    public MathScope(Children children, MathmlSettings settings) {
        this.children = children;
        this.settings = settings;
        this.context = settings.context();
    }

    @Override
    public @Nullable Found next() {
        Element formula = nextElement();
        return formula == null ? null : found(formula);
    }

    /** The markup of the next formula. A declaration is one only if no formula follows that could use it. */
    public @Nullable Element nextElement() {
        while (!readAhead.isEmpty() || pull()) {
            Element child = readAhead.pop();
            if (!child.is("declare")) {
                unusedDeclarations.clear();
                while (ids.lacksTargetOf(child) && !ended) {
                    pull();
                }
                return child;
            }
            declarations.add(child);
            unusedDeclarations.add(child);
        }
        return unusedDeclarations.poll();
    }

    public Found found(Element formula) {
        List<Element> inForce = formula.is("declare") ? List.of() : List.copyOf(declarations);
        return new Found(context.at(formula.line(), formula.column()), () -> convert(formula, inForce));
    }

    private boolean pull() {
        Element child = ended ? null : children.next();
        if (child == null) {
            ended = true;
            return false;
        }
        ids.index(child);
        return readAhead.add(child);
    }

    private Expr<?> convert(Element formula, List<Element> inForce) {
        if (settings.lenient()) {
            repair(formula, inForce, context::warn);
            return ContentReader.read(formula, inForce, ids, settings);
        }
        try {
            return ContentReader.read(formula, inForce, ids, settings);
        } catch (Fault fault) {
            throw !fault.isLimit() && convertsOnceRepaired(formula, inForce)
                    ? fault.withHint("--lenient accepts this, with a warning")
                    : fault;
        }
    }

    private static void repair(Element formula, List<Element> inForce, MathmlRepairs.Warnings warnings) {
        inForce.forEach(declaration -> MathmlRepairs.apply(declaration, warnings));
        MathmlRepairs.apply(formula, warnings);
    }

    private boolean convertsOnceRepaired(Element formula, List<Element> inForce) {
        try {
            repair(formula, List.of(), (line, column, message) -> {});
            ContentReader.read(formula, inForce, ids, settings);
            return true;
        } catch (Fault stillWrong) {
            return false;
        }
    }
}
