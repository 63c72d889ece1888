package dev.phrasebook.internal.edit;

import dev.phrasebook.model.Expr;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an edit needs from the document around one formula: its source text, the namespaces and the {@code cdbase} in
 * force there, and a way to parse new markup as if it stood there.
 */
public interface FormulaPlace {
    /** The source text of the element that holds the formula, or null if that element comes from an entity. */
    @Nullable
    SourceMarkup markup();

    /** Returns the namespace of a prefix at the formula, or "" if it has none. Pass "" for the default namespace. */
    String namespaceOf(String prefix);

    /** The base that OpenMath symbols inherit from the document. */
    String base();

    /** Whether a browser may read the document as HTML. */
    boolean isInPage();

    /**
     * Reads markup as if it stood here. Returns null if it cannot be read without the rest of the document.
     *
     * @param declarations the {@code xmlns} and {@code cdbase} attributes that it inherits
     */
    @Nullable
    Expr<?> read(String markup, boolean isOpenMath, Map<String, String> declarations);
}
