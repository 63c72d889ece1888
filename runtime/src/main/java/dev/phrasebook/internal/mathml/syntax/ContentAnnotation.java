package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.internal.xml.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An {@code <annotation-xml>} that holds an expression.
 *
 * @param source the annotation as it was read, for copying it unchanged
 */
public record ContentAnnotation(
        Tag tag, ContentNode content, @Nullable Element source) implements Annotation {
    @Override
    public List<ContentNode> children() {
        return List.of(content);
    }

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitContentAnnotation(this);
    }
}
