package dev.phrasebook.internal.mathml.read;

import dev.phrasebook.Limit;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.mathml.syntax.ParsedFormula;
import dev.phrasebook.internal.mathml.syntax.PresentationMarkup;
import dev.phrasebook.internal.mathml.syntax.Punctuation;
import dev.phrasebook.internal.mathml.syntax.Tag;
import dev.phrasebook.internal.xml.Element;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Iterates over the formulas of one {@code <math>}, which share its ids and declarations. It reads ahead when a
 * {@code <share>} refers to an id that comes later.
 */
public final class MathScope implements FormulaSource {
    /** The kinds of {@link Child}. */
    public enum Kind {
        CONTENT,
        /** Presentation markup with no content equivalent. Adjacent elements of this kind form one formula. */
        PRESENTATION,
        /** Punctuation of the surrounding sentence, in a {@code <math>} that has content. It is not a formula. */
        PUNCTUATION
    }

    /** A child of the {@code <math>}, or a run of presentation children, that is parsed but not yet converted. */
    public final class Child {
        private final Kind kind;
        private final List<ParsedFormula> markup;
        private final List<ParsedFormula> declared;

        private Child(Kind kind, List<ParsedFormula> markup) {
            this.kind = kind;
            this.markup = markup;
            this.declared = markup.get(0).isDeclaration() ? List.of() : List.copyOf(declarations);
        }

        public Kind kind() {
            return kind;
        }

        /** Returns the child's markup in the general tree, for copying. */
        public List<Element> toElements() {
            return markup.stream().map(ParsedFormula::toElement).toList();
        }

        /** Returns the Content MathML elements that are nested in this presentation markup. */
        public List<Element> contentWithin() {
            return PresentationMarkup.contentIn(toElements());
        }

        /** Returns whether the child may contain an id or an xref. This needs no traversal. */
        public boolean isLinked() {
            return markup.stream().anyMatch(ParsedFormula::linked);
        }

        /** Returns the child as a formula that is converted on demand. */
        public Found found() {
            ParsedFormula first = markup.get(0);
            Tag tag = first.markup().tag();
            return new Found(
                    reader.context().at(tag.line(), tag.column()),
                    () -> kind == Kind.CONTENT
                            ? reader.convert(first, declared, targets)
                            : reader.presentation(toElements()));
        }
    }

    private final MathmlReader reader;
    private final Supplier<@Nullable ParsedFormula> children;
    private final Deque<ParsedFormula> readAhead = new ArrayDeque<>();
    private final List<ParsedFormula> declarations = new ArrayList<>();
    private final Deque<ParsedFormula> unusedDeclarations = new ArrayDeque<>();
    private final ShareTargets targets = new ShareTargets();
    private boolean holdsContent;
    private boolean ended;

    /**
     * Creates a scope that parses its children on demand.
     *
     * @param children returns the next child, or null at the end. It is not called again after that
     */
    MathScope(MathmlReader reader, Supplier<@Nullable ParsedFormula> children) {
        this.reader = reader;
        this.children = children;
    }

    @Override
    public @Nullable Found next() {
        Child child = nextChild();
        while (child != null && child.kind == Kind.PUNCTUATION) {
            child = nextChild();
        }
        return child == null ? null : child.found();
    }

    /**
     * Returns the next child, or null at the end. A {@code <declare>} is returned only if no formula follows that could
     * use it.
     */
    public @Nullable Child nextChild() {
        while (!readAhead.isEmpty() || pull()) {
            if (readAhead.getFirst().isPresentationOnly()) {
                return presentation();
            }
            ParsedFormula child = readAhead.pop();
            if (!child.isDeclaration()) {
                unusedDeclarations.clear();
                while (targets.mayLackTargetOf(child) && !ended) {
                    pull();
                }
                return new Child(Kind.CONTENT, List.of(child));
            }
            declarations.add(child);
            unusedDeclarations.add(child);
        }
        return unusedDeclarations.isEmpty() ? null : new Child(Kind.CONTENT, List.of(unusedDeclarations.pop()));
    }

    /**
     * Returns whether any Content MathML has been read so far. If the first child was presentation, the scope has read
     * far enough ahead for the answer to hold for the whole {@code <math>}.
     */
    public boolean holdsContent() {
        return holdsContent;
    }

    /** Collects adjacent presentation elements into one child. */
    private Child presentation() {
        List<ParsedFormula> run = new ArrayList<>();
        while ((!readAhead.isEmpty() || pull()) && readAhead.getFirst().isPresentationOnly()) {
            run.add(readAhead.pop());
            if (run.size() > reader.context().limits().nodes()) {
                Tag first = run.get(0).markup().tag();
                throw reader.context().limits().exceeded(Limit.NODES).at(first.line(), first.column());
            }
        }
        return new Child(
                holdsContent && run.stream().allMatch(Punctuation::isPunctuation)
                        ? Kind.PUNCTUATION
                        : Kind.PRESENTATION,
                run);
    }

    /** Parses one more child into the read-ahead queue. Returns false at the end. */
    private boolean pull() {
        ParsedFormula child = ended ? null : children.get();
        if (child == null) {
            ended = true;
            return false;
        }
        holdsContent |= !child.isPresentationOnly();
        targets.index(child);
        return readAhead.add(child);
    }
}
