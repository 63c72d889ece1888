package dev.phrasebook.internal.edit;

import dev.phrasebook.model.Expr;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a document tells about the place of one of its formulas. */
public interface FormulaPlace {
    /** The markup that holds the formula, or null if the document does not have it as text, since it comes from an entity. */
    @Nullable
    SourceMarkup markup();

    /** The namespace for which a prefix stands around the formula, or empty. The default namespace has the empty prefix. */
    String namespaceOf(String prefix);

    /** The base that OpenMath symbols inherit from the document. */
    String base();

    /** Whether a browser may read the document as HTML. */
    boolean isInPage();

    /** The formula that some markup would be here, or null if it cannot be read without the rest of the document. */
    @Nullable
    Expr<?> read(String markup, boolean isOpenMath, Map<String, String> declarations);
}
