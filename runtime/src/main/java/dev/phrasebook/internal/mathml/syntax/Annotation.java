package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.internal.xml.StartTag;

/** An {@code <annotation>} or {@code <annotation-xml>}. See "Annotating MathML" in MathML 4. */
public sealed interface Annotation extends ContentNode permits ContentAnnotation, ForeignAnnotation {
    /** Whether an annotation says what its content is to the expression. */
    static boolean hasKey(StartTag tag) {
        return !tag.token("name").isEmpty() || !tag.token("definitionURL").isEmpty();
    }
}
