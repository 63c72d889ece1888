package dev.phrasebook.internal.mathml.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** MathML 2's declaration of a name, with a type or a value: {@code <declare type="fn"><ci>f</ci></declare>}. */
public record Declare(
        Tag tag, ContentNode subject, @Nullable ContentNode value) implements ContentNode {
    @Override
    public List<ContentNode> children() {
        return value == null ? List.of(subject) : List.of(subject, value);
    }

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitDeclare(this);
    }
}
