package dev.phrasebook.internal.infix;

import dev.phrasebook.cd.conversion.Conversion;
import dev.phrasebook.cd.conversion.Failed;
import dev.phrasebook.internal.io.Quoting;
import dev.phrasebook.internal.io.Scanner;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.StringValue;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes {@code conversion.failed!("why")}, the line that replaces a failed formula under
 * {@code --keep-going}. Infix has no other syntax for errors or strings.
 */
final class FailedLine {
    static final String START = "conversion.failed!(";

    private FailedLine() {}

    /** Returns the line for a {@code conversion.failed} error with a message, or null for any other object. */
    static @Nullable String of(Expr<?> expr) {
        return expr instanceof Failed failed && failed.message() instanceof StringValue message
                ? START + Quoting.quoted(message.value(), '"') + ")"
                : null;
    }

    /** Reads such a line. The scanner must be at {@link #START}. */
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
