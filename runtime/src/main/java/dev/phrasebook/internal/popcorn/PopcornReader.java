package dev.phrasebook.internal.popcorn;

import dev.phrasebook.Limit;
import dev.phrasebook.Position;
import dev.phrasebook.internal.Fault;
import dev.phrasebook.internal.FormulaSource;
import dev.phrasebook.internal.Reading;
import dev.phrasebook.internal.input.Text;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.internal.DeepStack;
import org.jspecify.annotations.Nullable;

/** Reads Popcorn, one formula a line. */
public final class PopcornReader implements FormulaSource {
    private final Scanner in;
    private final Reading reading;

    public PopcornReader(Text text, Reading reading) {
        this.in = new Scanner(text.restoreIndentation(), text.linesBefore(), reading.limits());
        this.reading = reading;
    }

    @Override
    public @Nullable Found next() {
        in.skipBlank(true);
        in.discard();
        if (in.peek() == Scanner.END) {
            return null;
        }
        Scanner.Mark start = in.mark();
        Position position = reading.at(start.line(), start.column());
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
            return new Parser(in, reading, DeepStack.SHALLOW).formula();
        } catch (Parser.TooDeep shallowAttempt) {
            in.reset(start);
        }
        int deepest = reading.limits().markupDepth();
        try {
            return DeepStack.call(deepest, new Parser(in, reading, deepest)::formula);
        } catch (Parser.TooDeep e) {
            throw reading.limits().exceeded(Limit.DEPTH);
        }
    }
}
