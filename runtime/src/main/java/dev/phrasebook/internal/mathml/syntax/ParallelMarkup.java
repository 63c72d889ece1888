package dev.phrasebook.internal.mathml.syntax;

import java.util.List;

/**
 * A {@code <semantics>} whose first child is presentation markup, with the equivalent content in an annotation. See
 * "Parallel Markup" in MathML 4.
 */
public record ParallelMarkup(Tag tag, Presentation presentation, ContentAnnotation meaning, List<Annotation> others)
        implements ContentNode {
    @Override
    public List<ContentNode> children() {
        return ContentNodes.prepended(presentation, ContentNodes.prepended(meaning, others));
    }

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitParallelMarkup(this);
    }
}
