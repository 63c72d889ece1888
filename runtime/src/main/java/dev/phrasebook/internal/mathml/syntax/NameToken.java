package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.model.Foreign;
import org.jspecify.annotations.Nullable;

/** A {@code <ci>} or {@code <csymbol>}. Its content is either a name as text, or presentation markup. */
public sealed interface NameToken extends ContentNode permits Ci, Csymbol {
    /** The untrimmed text. It is ignored if there is presentation markup. */
    String text();

    @Nullable
    Foreign presentation();

    /** Returns a token with the same tag and the given content. */
    NameToken withContent(String text, @Nullable Foreign presentation);
}
