package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.internal.xml.Element;
import java.util.List;

/**
 * An element that is neither an expression nor presentation, such as OpenMath, a misplaced {@code <sep/>} or a misspelt
 * name.
 */
public record Unknown(Tag tag, Element element, List<ContentNode> children) implements Unparsed {

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitUnknown(this);
    }
}
