package dev.phrasebook.internal.openmath.popcorn;

import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.io.DecodedText;
import dev.phrasebook.internal.io.LineByLineReader;
import dev.phrasebook.internal.io.RecursionGuard;
import dev.phrasebook.internal.io.Scanner;
import dev.phrasebook.model.Expr;

/** Reads Popcorn, one formula a line. */
public final class PopcornReader extends LineByLineReader {
    public PopcornReader(DecodedText text, InputContext context) {
        super(new Scanner(text, context.limits()), context);
    }

    @Override
    protected void skipBlank() {
        PopcornText.skipBlank(in, true);
    }

    @Override
    protected Expr<?> formula(RecursionGuard guard) {
        return new PopcornParser(in, context, guard).formula();
    }
}
