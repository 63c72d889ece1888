package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.model.Foreign;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A number: {@code <cn type="rational">1<sep/>2</cn>}. See "Numbers" in chapter 4 of MathML 4. */
public record Cn(Tag tag, List<Part> parts) implements ContentNode {
    /** One part of the number, as delimited by {@code <sep/>}. It holds either text or presentation markup. */
    public record Part(String text, @Nullable Foreign presentation) {}

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitCn(this);
    }
}
