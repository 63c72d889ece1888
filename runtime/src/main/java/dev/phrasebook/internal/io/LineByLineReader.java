package dev.phrasebook.internal.io;

import dev.phrasebook.Position;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Expr;
import org.jspecify.annotations.Nullable;

/**
 * The base class of the readers of Popcorn and infix, which have one formula on each line. After a syntax error,
 * reading continues with the next line.
 */
public abstract class LineByLineReader implements FormulaSource {
    protected final Scanner in;
    protected final InputContext context;

    protected LineByLineReader(Scanner in, InputContext context) {
        this.in = in;
        this.context = context;
    }

    /** Skips the white space and comments between formulas. */
    protected abstract void skipBlank();

    /** Parses a formula up to the end of its line. {@link RecursionGuard#run} may call this twice for the same formula. */
    protected abstract Expr<?> formula(RecursionGuard guard);

    @Override
    public @Nullable Found next() {
        skipBlank();
        in.discard();
        if (in.peek() == Scanner.END) {
            return null;
        }
        Scanner.Mark start = in.mark();
        Position position = context.at(start.line(), start.column());
        try {
            Expr<?> expr = RecursionGuard.run(in, this::formula);
            return new Found(position, () -> expr);
        } catch (Fault fault) {
            while (!in.atLineEnd()) {
                in.next();
                in.discard();
            }
            return new Found(position, () -> {
                throw fault;
            });
        }
    }
}
