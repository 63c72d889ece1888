package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.internal.xml.StartTag;
import org.jspecify.annotations.Nullable;

/** An {@code <annotation>} or {@code <annotation-xml>}. See "Annotating MathML" in MathML 4. */
public sealed interface Annotation extends ContentNode permits ContentAnnotation, ForeignAnnotation {
    /** Whether an annotation says what its content is to the expression. */
    static boolean hasKey(StartTag tag) {
        return !tag.token("name").isEmpty() || !tag.token("definitionURL").isEmpty();
    }

    /** MathML 2 gives an annotation no {@code definitionURL}, but {@code other} takes any attribute that it lacks. */
    static Tag withKeyInOther(Tag tag, String url) {
        return tag.addAttribute("other", "definitionURL='" + url + "'");
    }

    static @Nullable String keyInOther(StartTag tag) {
        String other = tag.token("other");
        int start = other.indexOf('\'') + 1;
        return other.startsWith("definitionURL='") && other.substring(start).endsWith("'")
                ? other.substring(start, other.length() - 1)
                : null;
    }
}
