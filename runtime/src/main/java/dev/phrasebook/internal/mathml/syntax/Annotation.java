package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.internal.xml.StartTag;
import org.jspecify.annotations.Nullable;

/** An {@code <annotation>} or {@code <annotation-xml>}. See "Annotating MathML" in MathML 4. */
public sealed interface Annotation extends ContentNode permits ContentAnnotation, ForeignAnnotation {
    /**
     * Returns whether the annotation has a key: a {@code name} or {@code definitionURL} that says how its content
     * relates to the annotated expression.
     */
    static boolean hasKey(StartTag tag) {
        return !tag.token("name").isEmpty() || !tag.token("definitionURL").isEmpty();
    }

    /**
     * Adds the key as {@code other="definitionURL='url'"}. MathML 2 does not allow {@code definitionURL} on an
     * annotation, but allows any extra attribute inside {@code other}.
     */
    static Tag withKeyInOther(Tag tag, String url) {
        return tag.addAttribute("other", "definitionURL='" + url + "'");
    }

    /** Returns the URL that {@link #withKeyInOther} stored, or null if {@code other} does not have that form. */
    static @Nullable String keyInOther(StartTag tag) {
        String other = tag.token("other");
        int start = other.indexOf('\'') + 1;
        return other.startsWith("definitionURL='") && other.substring(start).endsWith("'")
                ? other.substring(start, other.length() - 1)
                : null;
    }
}
