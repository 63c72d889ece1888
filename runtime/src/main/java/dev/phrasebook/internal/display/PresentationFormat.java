package dev.phrasebook.internal.display;

import dev.phrasebook.Formula;
import dev.phrasebook.internal.core.DocumentIds;
import dev.phrasebook.internal.notation.Box;
import dev.phrasebook.internal.notation.Typesetter;
import dev.phrasebook.internal.notation.UserNotations;
import dev.phrasebook.internal.xml.XmlFormat;
import dev.phrasebook.internal.xml.XmlOut;
import dev.phrasebook.model.Markup;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a formula as Presentation MathML, using only MathML Core, which is the part that browsers implement. */
public final class PresentationFormat implements XmlFormat {
    /** How many levels deep to look for anything tall between delimiters. Deeper content is assumed to be tall. */
    private static final int FLAT_LEVELS = 6;

    private final UserNotations notations;

    public PresentationFormat(UserNotations notations) {
        this.notations = notations;
    }

    @Override
    public boolean isMathml() {
        return true;
    }

    @Override
    public void writeWithin(Formula formula, List<Markup.Attribute> attributes, DocumentIds ids, XmlOut out) {
        Typesetter.Layout layout = Typesetter.layOut(formula.expr(), notations, ids.kept());
        Printer printer = new Printer(out, layout.ids());
        if (attributes.isEmpty()) {
            printer.print(layout.box());
        } else {
            out.start("mrow").attributes(attributes);
            printer.print(layout.box());
            out.end("mrow");
        }
    }

    /** Prints boxes. Each visit leaves the box's element open and returns its name, and {@link #print} closes it. */
    private static final class Printer implements Box.Visitor<String> {
        private final XmlOut out;
        private final Map<Box, String> ids;
        /** The id of the box that is being printed, which goes on the next element that starts. */
        private @Nullable String pendingId;

        Printer(XmlOut out, Map<Box, String> ids) {
            this.out = out;
            this.ids = ids;
        }

        void print(Box box) {
            pendingId = ids.remove(box);
            out.end(box.accept(this));
        }

        private XmlOut start(String name) {
            out.start(name);
            if (pendingId != null) {
                out.attribute("id", pendingId);
                pendingId = null;
            }
            return out;
        }

        @Override
        public String visitGlyphs(Box.Glyphs box) {
            String name = switch (box.role()) {
                case IDENTIFIER, UPRIGHT, FUNCTION -> "mi";
                case NUMBER -> "mn";
                case OPERATOR -> "mo";
                case TEXT -> "mtext";
                case SPACE -> "mspace";
            };
            String text = box.text();
            start(name);
            if (box.role() == Box.Role.SPACE) {
                out.attribute("width", "0.1667em");
            } else if (name.equals("mi")
                    && box.role() != Box.Role.IDENTIFIER
                    && text.codePointCount(0, text.length()) == 1) {
                out.attribute("mathvariant", "normal");
            }
            // A browser would trim an ordinary space at either end.
            out.text(box.role() == Box.Role.TEXT ? text.replaceAll("^ | $", "\u00A0") : text);
            return name;
        }

        @Override
        public String visitRow(Box.Row box) {
            return element("mrow", box.boxes());
        }

        @Override
        public String visitFraction(Box.Fraction box) {
            return element("mfrac", List.of(box.above(), box.below()));
        }

        @Override
        public String visitRadical(Box.Radical box) {
            Box index = box.index();
            return index == null
                    ? element("msqrt", List.of(box.radicand()))
                    : element("mroot", List.of(box.radicand(), index));
        }

        @Override
        public String visitScripts(Box.Scripts box) {
            if (box.placing() == Box.Placing.STACKED && box.lower() == null && Box.OVERLINE.equals(box.upper())) {
                // Draw a border: with most fonts browsers do not stretch a bar, and a short one would mislead.
                start("mrow").attribute("style", "border-top:0.06em solid;padding-top:0.1em");
                print(box.base());
                return "mrow";
            }
            boolean beside = box.placing() == Box.Placing.BESIDE;
            String name = "m" + (box.lower() == null ? "" : beside ? "sub" : "under")
                    + (box.upper() == null ? "" : beside ? "sup" : "over");
            start(name);
            if (box.placing() == Box.Placing.STACKED
                    && box.upper() instanceof Box.Glyphs glyphs
                    && glyphs.role() == Box.Role.OPERATOR) {
                out.attribute("accent", "true");
            }
            print(box.base());
            printIfAny(box.lower());
            printIfAny(box.upper());
            return name;
        }

        @Override
        public String visitFenced(Box.Fenced box) {
            boolean flat = isFlat(box.inside(), FLAT_LEVELS);
            start("mrow");
            delimiter(box.open(), flat);
            print(box.inside());
            delimiter(box.close(), flat);
            return "mrow";
        }

        /**
         * Writes a delimiter. Around flat content it is marked as not stretchy, since browsers space a stretchy one
         * loosely.
         */
        private void delimiter(String text, boolean flat) {
            if (!text.isEmpty()) {
                start("mo");
                if (flat) {
                    out.attribute("stretchy", "false");
                }
                out.text(text).end("mo");
            }
        }

        /** Whether a box is about one line high, so that delimiters around it need not stretch. */
        private static boolean isFlat(Box box, int levels) {
            if (box instanceof Box.Row row) {
                return levels > 0 && row.boxes().stream().allMatch(part -> isFlat(part, levels - 1));
            }
            if (box instanceof Box.Scripts scripts) {
                return scripts.base() instanceof Box.Glyphs base
                        && base.role() != Box.Role.OPERATOR
                        && (scripts.upper() == null || scripts.upper() instanceof Box.Glyphs)
                        && levels > 0
                        && (scripts.lower() == null || isFlat(scripts.lower(), levels - 1));
            }
            return box instanceof Box.Fenced fenced
                    ? levels > 0 && isFlat(fenced.inside(), levels - 1)
                    : box instanceof Box.Glyphs;
        }

        @Override
        public String visitTable(Box.Table box) {
            if (box.frame() == Box.Frame.NONE) {
                return table(box);
            }
            element("mrow", List.of(Box.operator(box.frame() == Box.Frame.MATRIX ? "(" : "{")));
            out.end(table(box));
            printIfAny(box.frame() == Box.Frame.MATRIX ? Box.operator(")") : null);
            return "mrow";
        }

        private String table(Box.Table table) {
            start("mtable");
            for (List<Box> row : table.rows()) {
                start("mtr");
                for (Box cell : row) {
                    start("mtd");
                    if (table.frame() == Box.Frame.CASES) {
                        // MathML Core leaves alignment to CSS, and Chromium needs the value -webkit-left.
                        out.attribute("style", "text-align:left;text-align:-webkit-left");
                    }
                    print(cell);
                    out.end("mtd");
                }
                out.end("mtr");
            }
            return "mtable";
        }

        private void printIfAny(@Nullable Box box) {
            if (box != null) {
                print(box);
            }
        }

        private String element(String name, List<Box> children) {
            start(name);
            for (Box child : children) {
                print(child);
            }
            return name;
        }
    }
}
