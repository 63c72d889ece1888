package dev.phrasebook.internal.infix;

import dev.phrasebook.cd.domain1.Domain1;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;

/** What a dialect cannot say of one formula. Units and types are left out with a warning; what is part of the meaning is refused. */
final class Omissions {
    private final InfixDialect dialect;
    private boolean units;
    private boolean types;

    Omissions(InfixDialect dialect) {
        this.dialect = dialect;
    }

    /** The writer adds the remedy, once it has tried which works. */
    static Fault refusal(InfixDialect dialect, String what) {
        return new Fault(dialect.label + " cannot say " + what);
    }

    void leaveOutUnits() {
        units = true;
    }

    /** Notes the attributions around an object, none of which is written. */
    void leaveOutAttributions(Expr<?> expr) {
        for (Expr<?> layer = expr; layer instanceof Attribution<?> attribution; layer = attribution.target()) {
            for (Attribution.Pair pair : attribution.pairs()) {
                // Without its mark, the invented set would be a free variable of the user's.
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
