package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.xml.Element;
import java.util.List;

/**
 * An element whose content does not fit it, such as an empty {@code <apply/>}. The fault is thrown when it is
 * converted, so that the formulas after it can still be read.
 */
public record Malformed(Tag tag, Element element, Fault fault, List<ContentNode> children) implements Unparsed {
    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitMalformed(this);
    }
}
