package dev.phrasebook.internal.notation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The layout tree that both LaTeX and Presentation MathML print. All its text is plain Unicode. */
public sealed interface Box {
    Box NOTHING = new Row(List.of());
    Box OVERLINE = new Glyphs(Role.OPERATOR, "¯");

    /** One method for each kind of box. */
    interface Visitor<R> {
        R visitGlyphs(Glyphs box);

        R visitRow(Row box);

        R visitFraction(Fraction box);

        R visitRadical(Radical box);

        R visitScripts(Scripts box);

        R visitFenced(Fenced box);

        R visitTable(Table box);
    }

    <R> R accept(Visitor<R> visitor);

    /** What a run of characters is. */
    enum Role {
        IDENTIFIER,
        UPRIGHT,
        FUNCTION,
        NUMBER,
        OPERATOR,
        TEXT,
        SPACE
    }

    /** Characters. */
    record Glyphs(Role role, String text) implements Box {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitGlyphs(this);
        }
    }

    /** Boxes side by side. */
    record Row(List<Box> boxes) implements Box {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitRow(this);
        }
    }

    /** One box over another, with a rule between. */
    record Fraction(Box above, Box below) implements Box {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitFraction(this);
        }
    }

    /** A root sign, with an index unless it is a square root. */
    record Radical(Box radicand, @Nullable Box index) implements Box {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitRadical(this);
        }
    }

    /** Where scripts go. */
    enum Placing {
        BESIDE,
        /** Under and over a big operator in a display, and beside it in a line. */
        LIMITS,
        /** Directly under and over, as accents are. */
        STACKED
    }

    /** A box with a lower script, an upper one, or both. */
    record Scripts(Box base, @Nullable Box lower, @Nullable Box upper, Placing placing) implements Box {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitScripts(this);
        }
    }

    /** A box between delimiters that grow with it. */
    record Fenced(String open, Box inside, String close) implements Box {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitFenced(this);
        }
    }

    /** What surrounds a table. */
    enum Frame {
        NONE,
        MATRIX,
        CASES
    }

    /** Rows of cells. */
    record Table(List<List<Box>> rows, Frame frame) implements Box {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitTable(this);
        }
    }

    static Box row(Box... boxes) {
        return new Row(List.of(boxes));
    }

    static Box operator(String text) {
        return new Glyphs(Role.OPERATOR, text);
    }

    static Box upright(String text) {
        return new Glyphs(Role.UPRIGHT, text);
    }

    static Box text(String text) {
        return new Glyphs(Role.TEXT, text);
    }

    static Box thinSpace() {
        return new Glyphs(Role.SPACE, "");
    }
}
