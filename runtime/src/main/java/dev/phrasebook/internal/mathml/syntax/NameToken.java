package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.model.Foreign;
import org.jspecify.annotations.Nullable;

/** A token that holds a name, or the presentation of one. */
public sealed interface NameToken extends ContentNode permits Ci, Csymbol {
    /** The text as it stands, which counts only if there is no presentation. */
    String text();

    @Nullable
    Foreign presentation();

    /** The same token with other content. */
    NameToken withContent(String text, @Nullable Foreign presentation);
}
