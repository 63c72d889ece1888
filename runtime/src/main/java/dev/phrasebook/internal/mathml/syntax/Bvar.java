package dev.phrasebook.internal.mathml.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bound variable: {@code <bvar>x<degree>2</degree></bvar>}. See "Bound Variables" in chapter 4 of MathML 4. */
public record Bvar(Tag tag, ContentNode variable, @Nullable Qualifier degree) implements ContentNode {
    @Override
    public List<ContentNode> children() {
        return degree == null ? List.of(variable) : List.of(variable, degree);
    }

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitBvar(this);
    }
}
