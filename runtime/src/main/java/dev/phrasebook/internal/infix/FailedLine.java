package dev.phrasebook.internal.infix;

import dev.phrasebook.cd.conversion.Conversion;
import dev.phrasebook.cd.conversion.Failed;
import dev.phrasebook.internal.io.Quoting;
import dev.phrasebook.internal.io.Scanner;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.StringValue;
import org.jspecify.annotations.Nullable;

/** The line that stands for a formula that failed: {@code conversion.failed!("why")}. It is the only error and the only string in infix. */
final class FailedLine {
    static final String START = "conversion.failed!(";

    private FailedLine() {}

    /** The line for the object, or null if it is something else. */
    static @Nullable String of(Expr<?> expr) {
        return expr instanceof Failed failed && failed.message() instanceof StringValue message
                ? START + Quoting.quoted(message.value(), '"') + ")"
                : null;
    }

    static Expr<?> read(Scanner in) {
        in.take(START);
        String message = in.peek() == '"' ? Quoting.read(in, /* lineEnds= */ false) : null;
        boolean closed = in.take(")");
        in.skipSpace(false);
        if (message == null || !closed || !in.atLineEnd()) {
            throw in.expected("a message in double quotes, ')' and the end of the line");
        }
        return Conversion.failed(Literals.string(message));
    }
}
