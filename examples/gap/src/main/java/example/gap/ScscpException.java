package example.gap;

import dev.phrasebook.cd.error.UnexpectedSymbol;
import dev.phrasebook.cd.error.UnhandledSymbol;
import dev.phrasebook.cd.scscp1.ErrorSystemSpecific;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.StringValue;
import java.io.IOException;

/** The server answered a call with an error. */
public final class ScscpException extends IOException {
    private final Expr<?> error;

    ScscpException(Expr<?> error) {
        super(messageOf(error));
        this.error = error;
    }

    /** The error object that the server sent. */
    public Expr<?> error() {
        return error;
    }

    private static String messageOf(Expr<?> error) {
        if (error instanceof UnexpectedSymbol unknown) {
            return "the server has no procedure or symbol " + unknown.arguments();
        }
        if (error instanceof UnhandledSymbol unhandled) {
            return "the server does not handle the symbol " + unhandled.arguments();
        }
        return error instanceof ErrorSystemSpecific systemError
                        && systemError.details().size() == 1
                        && systemError.details().get(0) instanceof StringValue text
                ? text.value()
                : error.toString();
    }
}
