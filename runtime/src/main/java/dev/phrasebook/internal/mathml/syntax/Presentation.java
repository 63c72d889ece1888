package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.internal.xml.Element;
import java.util.List;

/**
 * Presentation markup, which says how something looks: {@code <mi>x</mi>}. See "Presentation Markup in Content
 * Markup" in MathML 4.
 */
public record Presentation(Tag tag, Element element, List<ContentNode> children) implements Unparsed {

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitPresentation(this);
    }
}
