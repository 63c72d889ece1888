package dev.phrasebook.internal.infix;

import dev.phrasebook.cd.domain1.Domain1;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;

/**
 * Records what the printer leaves out of one formula, so that the writer can warn of it: units, and semantic
 * attributions such as types. What cannot be left out without changing the meaning is an error.
 */
final class Omissions {
    private final InfixDialect dialect;
    private boolean units;
    private boolean types;

    Omissions(InfixDialect dialect) {
        this.dialect = dialect;
    }

    /** Returns the error for something that the dialect cannot express. {@link InfixWriter} adds the remedy. */
    static Fault refusal(InfixDialect dialect, String what) {
        return new Fault(dialect.label + " cannot say " + what);
    }

    void leaveOutUnits() {
        units = true;
    }

    /** Records the attributions around an object, since infix writes none of them. */
    void leaveOutAttributions(Expr<?> expr) {
        for (Expr<?> layer = expr; layer instanceof Attribution<?> attribution; layer = attribution.target()) {
            for (Attribution.Pair pair : attribution.pairs()) {
                // This key marks a placeholder for a missing domain. Without it, that would be a free variable.
                if (pair.key().equals(Domain1.UNSPECIFIED)) {
                    throw refusal(dialect, "a condition with no domain");
                }
                types |= pair.key()
                        .declaration()
                        .filter(key -> key.role().equals("semantic-attribution"))
                        .isPresent();
            }
        }
    }

    /** Returns one warning for each kind of thing that was left out. */
    List<String> messages() {
        List<String> messages = new ArrayList<>(0);
        if (units) {
            messages.add("units are left out, here and in any later formula; popcorn keeps them");
        }
        if (types) {
            messages.add(
                    "types and other semantic attributions are left out, here and in any later formula; popcorn keeps them");
        }
        return messages;
    }
}
