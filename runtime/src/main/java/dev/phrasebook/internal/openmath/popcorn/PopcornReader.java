package dev.phrasebook.internal.openmath.popcorn;

import dev.phrasebook.Limit;
import dev.phrasebook.Position;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.io.DecodedText;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.internal.DeepStack;
import org.jspecify.annotations.Nullable;

/** Reads Popcorn, one formula a line. */
public final class PopcornReader implements FormulaSource {
    private final Scanner in;
    private final InputContext context;

    public PopcornReader(DecodedText text, InputContext context) {
        this.in = new Scanner(text.restoreIndentation(), text.linesBefore(), context.limits());
        this.context = context;
    }

    @Override
    public @Nullable Found next() {
        in.skipBlank(true);
        in.discard();
        if (in.peek() == Scanner.END) {
            return null;
        }
        Scanner.Mark start = in.mark();
        Position position = context.at(start.line(), start.column());
        try {
            Expr<?> expr = parse(start);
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

    /** The depth is not known beforehand, so a formula that proves deep is read again on a larger stack. */
    private Expr<?> parse(Scanner.Mark start) {
        try {
            return new Parser(in, context, DeepStack.SHALLOW).formula();
        } catch (Parser.TooDeep shallowAttempt) {
            in.reset(start);
        }
        int deepest = context.limits().markupDepth();
        try {
            return DeepStack.call(deepest, new Parser(in, context, deepest)::formula);
        } catch (Parser.TooDeep e) {
            throw context.limits().exceeded(Limit.DEPTH);
        }
    }
}
