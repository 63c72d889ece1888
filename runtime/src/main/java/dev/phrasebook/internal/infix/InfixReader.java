package dev.phrasebook.internal.infix;

import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.io.DecodedText;
import dev.phrasebook.internal.io.LineByLineReader;
import dev.phrasebook.internal.io.RecursionGuard;
import dev.phrasebook.internal.io.Scanner;
import dev.phrasebook.model.Expr;

/** Reads a file of infix, which has one formula on each line. A formula continues while a bracket is open. */
public final class InfixReader extends LineByLineReader {
    private final InfixSyntax syntax;

    public InfixReader(DecodedText text, InputContext context, InfixSyntax syntax) {
        super(new Scanner(text, context.limits()), context);
        this.syntax = syntax;
    }

    /** Parses the whole text as one formula, in which line breaks are white space. */
    public static Expr<?> parse(String text, InputContext context, InfixSyntax syntax) {
        Scanner in = new Scanner(text, context.limits());
        return RecursionGuard.run(
                in, guard -> new InfixParser(in, context, guard, syntax, /* oneFormula= */ true).formula());
    }

    @Override
    protected void skipBlank() {
        in.skipSpace(true);
    }

    @Override
    protected Expr<?> formula(RecursionGuard guard) {
        return in.sees(FailedLine.START)
                ? FailedLine.read(in)
                : new InfixParser(in, context, guard, syntax, /* oneFormula= */ false).formula();
    }
}
