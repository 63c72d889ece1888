package dev.phrasebook.internal.openmath.popcorn;

import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.io.DecodedText;
import dev.phrasebook.internal.io.Descent;
import dev.phrasebook.internal.io.FormulaLines;
import dev.phrasebook.internal.io.Scanner;
import dev.phrasebook.model.Expr;

/** Reads Popcorn, one formula a line. */
public final class PopcornReader extends FormulaLines {
    public PopcornReader(DecodedText text, InputContext context) {
        super(new Scanner(text, context.limits()), context);
    }

    @Override
    protected void skipBlank() {
        PopcornText.skipBlank(in, true);
    }

    @Override
    protected Expr<?> formula(Descent descent) {
        return new PopcornParser(in, context, descent).formula();
    }
}
