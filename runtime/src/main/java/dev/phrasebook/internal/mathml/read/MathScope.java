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

/** The formulas of one {@code <math>}, which share its ids and its declarations. */
public final class MathScope implements FormulaSource {
    /** What a part of a {@code <math>} is. */
    public enum Kind {
        CONTENT,
        /** Markup that has only a look. Neighbours of this kind are one formula. */
        PRESENTATION,
        /** Presentation beside content that belongs to the sentence, and is no formula. */
        PUNCTUATION
    }

    /** A part that has been parsed, and not yet converted. */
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

        /** Its markup, for copying. */
        public List<Element> toElements() {
            return markup.stream().map(ParsedFormula::toElement).toList();
        }

        /** The content that stands inside it, if it is presentation. */
        public List<Element> contentWithin() {
            return PresentationMarkup.contentIn(toElements());
        }

        /** Whether it may have an id or an xref, which is known without a walk. */
        public boolean isLinked() {
            return markup.stream().anyMatch(ParsedFormula::linked);
        }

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

    /** The children are read on request. After their end, which is null, they are not asked again. */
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

    /** The next part. A declaration is one only if no formula follows that could use it. */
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

    /** Whether any content has been met. After a first part that is presentation, this is known for the whole. */
    public boolean holdsContent() {
        return holdsContent;
    }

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
