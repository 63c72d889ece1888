package dev.phrasebook.internal.mathml.read;

import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.mathml.syntax.ParsedFormula;
import dev.phrasebook.internal.mathml.syntax.Tag;
import dev.phrasebook.internal.xml.Element;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The formulas of one {@code <math>}, which share its ids and its declarations. */
public final class MathScope implements FormulaSource {
    /** A formula that has been parsed, and not yet converted. */
    public final class Child {
        private final ParsedFormula formula;
        private final List<ParsedFormula> declared;

        private Child(ParsedFormula formula) {
            this.formula = formula;
            this.declared = formula.isDeclaration() ? List.of() : List.copyOf(declarations);
        }

        /** Whether it has only a look, and no meaning. */
        public boolean isPresentationOnly() {
            return formula.isPresentationOnly();
        }

        /** Its markup, for copying. */
        public Element toElement() {
            return formula.toElement();
        }

        public Found found() {
            Tag tag = formula.markup().tag();
            return new Found(
                    reader.context().at(tag.line(), tag.column()), () -> reader.convert(formula, declared, targets));
        }
    }

    private final MathmlReader reader;
    private final Supplier<@Nullable ParsedFormula> children;
    private final Deque<ParsedFormula> readAhead = new ArrayDeque<>();
    private final List<ParsedFormula> declarations = new ArrayList<>();
    private final Deque<ParsedFormula> unusedDeclarations = new ArrayDeque<>();
    private final ShareTargets targets = new ShareTargets();
    private boolean ended;

    /** The children are read on request. After their end, which is null, they are not asked again. */
    MathScope(MathmlReader reader, Supplier<@Nullable ParsedFormula> children) {
        this.reader = reader;
        this.children = children;
    }

    @Override
    public @Nullable Found next() {
        Child child = nextChild();
        return child == null ? null : child.found();
    }

    /** The next formula. A declaration is one only if no formula follows that could use it. */
    public @Nullable Child nextChild() {
        while (!readAhead.isEmpty() || pull()) {
            ParsedFormula child = readAhead.pop();
            if (!child.isDeclaration()) {
                unusedDeclarations.clear();
                while (targets.mayLackTargetOf(child) && !ended) {
                    pull();
                }
                return new Child(child);
            }
            declarations.add(child);
            unusedDeclarations.add(child);
        }
        return unusedDeclarations.isEmpty() ? null : new Child(unusedDeclarations.pop());
    }

    private boolean pull() {
        ParsedFormula child = ended ? null : children.get();
        if (child == null) {
            ended = true;
            return false;
        }
        targets.index(child);
        return readAhead.add(child);
    }
}
