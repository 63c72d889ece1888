package dev.phrasebook.internal.notation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of the layout tree, from which both LaTeX and Presentation MathML are printed. Its text is plain Unicode, with
 * no markup or escapes.
 */
public sealed interface Box {
    Box NOTHING = new Row(List.of());
    /** The upper script that stands for a bar over the whole base. */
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

    /** The kind of a run of characters, which decides its font and spacing. */
    enum Role {
        /** A variable's name, which is italic if it is one letter. */
        IDENTIFIER,
        /** A name that is never italic, such as the d of a derivative. */
        UPRIGHT,
        /** A function's name, such as sin. */
        FUNCTION,
        NUMBER,
        OPERATOR,
        TEXT,
        /** A thin space. It has no text. */
        SPACE
    }

    /** A run of characters: one name, number, operator or piece of text. */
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

    /** Where scripts go, relative to their base. */
    enum Placing {
        /** To the right, as a subscript and a superscript. */
        BESIDE,
        /** Under and over a big operator in a displayed formula, and beside it in an inline one. */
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

    /** The delimiters of a table: none, round brackets, or a left brace. */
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
