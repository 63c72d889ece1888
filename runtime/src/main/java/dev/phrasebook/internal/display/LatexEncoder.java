package dev.phrasebook.internal.display;

import dev.phrasebook.Formula;
import dev.phrasebook.internal.core.Encoder;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.core.TermIds;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.internal.notation.Box;
import dev.phrasebook.internal.notation.Phrases;
import dev.phrasebook.internal.notation.Typesetter;
import dev.phrasebook.internal.notation.UserNotations;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes LaTeX, one formula on each line. The output needs only the packages amsmath and amssymb. */
public final class LatexEncoder implements Encoder {
    /** The most columns that amsmath's matrices take unless a counter is raised. */
    private static final int WIDEST_MATRIX = 10;

    /** The delimiters that may follow {@code \left} and {@code \right}, with their LaTeX. */
    private static final Map<String, String> DELIMITERS = Map.ofEntries(
            Map.entry("(", "("),
            Map.entry(")", ")"),
            Map.entry("[", "["),
            Map.entry("]", "]"),
            Map.entry("{", "\\{"),
            Map.entry("}", "\\}"),
            Map.entry("|", "|"),
            Map.entry("‖", "\\|"),
            Map.entry("⌊", "\\lfloor "),
            Map.entry("⌋", "\\rfloor "),
            Map.entry("⌈", "\\lceil "),
            Map.entry("⌉", "\\rceil "),
            Map.entry("⟨", "\\langle "),
            Map.entry("⟩", "\\rangle "),
            Map.entry("", "."));

    /** The LaTeX command for each character that is an accent when it stands over a base. */
    private static final Map<String, String> ACCENTS = Map.of(
            "¯",
            "\\overline",
            "‾",
            "\\overline",
            "^",
            "\\hat",
            "~",
            "\\tilde",
            "˜",
            "\\tilde",
            "˙",
            "\\dot",
            "¨",
            "\\ddot",
            "→",
            "\\vec",
            "\u0302",
            "\\hat",
            "ˆ",
            "\\hat");

    private final ByteSink sink;
    private final UserNotations notations;
    private final Limits limits;

    public LatexEncoder(ByteSink sink, UserNotations notations, Limits limits) {
        this.sink = sink;
        this.notations = notations;
        this.limits = limits;
    }

    @Override
    public void write(Formula formula) {
        new Printer()
                .box(Typesetter.layOut(formula.expr(), notations, TermIds.NONE).box());
        sink.write('\n');
    }

    /** Appends the LaTeX of each box to the output. Its methods return the printer, for chaining. */
    private final class Printer implements Box.Visitor<Printer> {

        @Override
        public Printer visitGlyphs(Box.Glyphs box) {
            limits.checkToken(box.text().length());
            return raw(LatexText.of(box));
        }

        @Override
        public Printer visitRow(Box.Row box) {
            Box previous = null;
            for (Box part : box.boxes()) {
                boolean afterSign = box.boxes().size() == 2
                        && previous instanceof Box.Glyphs glyphs
                        && glyphs.text().equals("−");
                raw(previous == null || afterSign || isTight(previous, false) || isTight(part, true) ? "" : " ")
                        .box(part);
                previous = part;
            }
            return this;
        }

        /** Whether to leave out the space on one side of a box. TeX ignores spaces, but the source should read well. */
        private boolean isTight(Box box, boolean toItsLeft) {
            return box instanceof Box.Glyphs glyphs
                    && glyphs.role() == Box.Role.OPERATOR
                    && (glyphs.text().equals(Phrases.APPLIED) || (toItsLeft && ",!.".contains(glyphs.text())));
        }

        @Override
        public Printer visitFraction(Box.Fraction box) {
            return raw("\\frac").group(box.above()).group(box.below());
        }

        @Override
        public Printer visitRadical(Box.Radical box) {
            Box index = box.index();
            raw("\\sqrt");
            if (index != null) {
                boolean number = index instanceof Box.Glyphs glyphs && Numerals.isInteger(glyphs.text());
                (number ? raw("[").box(index) : raw("[").group(index)).raw("]");
            }
            return group(box.radicand());
        }

        @Override
        public Printer visitScripts(Box.Scripts box) {
            if (box.placing() == Box.Placing.STACKED) {
                return stacked(box.base(), box.lower(), box.upper());
            }
            boolean takesScripts = box.base() instanceof Box.Fenced
                    || (box.base() instanceof Box.Glyphs glyphs && LatexText.takesScripts(glyphs));
            return (takesScripts ? box(box.base()) : group(box.base()))
                    .script("_", box.lower())
                    .script("^", box.upper());
        }

        /** Prints scripts directly under and over the base, with an accent command if there is one. */
        private Printer stacked(Box base, @Nullable Box lower, @Nullable Box upper) {
            if (lower != null) {
                return raw("\\underset")
                        .group(lower)
                        .raw("{")
                        .stacked(base, null, upper)
                        .raw("}");
            }
            if (upper == null) {
                return box(base);
            }
            String accent = upper instanceof Box.Glyphs glyphs ? ACCENTS.get(glyphs.text()) : null;
            return (accent == null ? raw("\\overset").group(upper) : raw(accent)).group(base);
        }

        @Override
        public Printer visitFenced(Box.Fenced box) {
            String open = DELIMITERS.get(box.open());
            String close = DELIMITERS.get(box.close());
            if (open == null || close == null) {
                return group(Box.row(Box.operator(box.open()), box.inside(), Box.operator(box.close())));
            }
            return raw("\\left" + open).box(box.inside()).raw("\\right" + close);
        }

        @Override
        public Printer visitTable(Box.Table box) {
            int columns = box.rows().stream().mapToInt(List::size).max().orElse(0);
            if (box.frame() == Box.Frame.CASES) {
                return environment("cases", "", box);
            }
            if (columns <= WIDEST_MATRIX) {
                return environment(box.frame() == Box.Frame.MATRIX ? "pmatrix" : "matrix", "", box);
            }
            boolean framed = box.frame() == Box.Frame.MATRIX;
            return raw(framed ? "\\left(" : "")
                    .environment("array", "{*{" + columns + "}{c}}", box)
                    .raw(framed ? "\\right)" : "");
        }

        private Printer environment(String name, String arguments, Box.Table table) {
            raw("\\begin{" + name + "}" + arguments + " ");
            for (int row = 0; row < table.rows().size(); row++) {
                List<Box> cells = table.rows().get(row);
                raw(row == 0 ? "" : " \\\\ ");
                for (int column = 0; column < cells.size(); column++) {
                    raw(column == 0 ? "" : " & ").box(cells.get(column));
                }
            }
            return raw(" \\end{" + name + "}");
        }

        private Printer script(String mark, @Nullable Box script) {
            return script == null ? this : raw(mark).group(script);
        }

        private Printer group(Box box) {
            return raw("{").box(box).raw("}");
        }

        Printer box(Box box) {
            return box.accept(this);
        }

        private Printer raw(String latex) {
            sink.utf8(latex);
            return this;
        }
    }
}
