package dev.phrasebook.internal.notation;

import dev.phrasebook.Dialect;
import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Expr;

/** Typesets formulas for the tests, and returns LaTeX because that is the shortest way to state a layout. */
final class Rendering {
    private static final Phrasebook POPCORN =
            Phrasebook.builder().from(Dialect.POPCORN).build();

    private Rendering() {}

    static String ofPopcorn(String popcorn) {
        return POPCORN.write(POPCORN.read(popcorn), Format.LATEX);
    }

    static String ofMathml(String content) {
        return POPCORN.write(readMathml(content), Format.LATEX);
    }

    static Expr<?> readMathml(String content) {
        return Phrasebook.standard().read("<math xmlns='http://www.w3.org/1998/Math/MathML'>" + content + "</math>");
    }
}
