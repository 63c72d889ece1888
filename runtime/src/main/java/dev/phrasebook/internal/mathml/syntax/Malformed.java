package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.xml.Element;
import java.util.List;

/**
 * An element with invalid content, such as an empty {@code <apply/>}. Its fault is thrown when the node is converted,
 * not while parsing, so that later formulas can still be read.
 */
public record Malformed(Tag tag, Element element, Fault fault, List<ContentNode> children) implements Unparsed {
    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitMalformed(this);
    }
}
