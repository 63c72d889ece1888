package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.ExprVisitor;
import java.util.List;

/** One way to write each kind of object as markup. Children are written through {@link Writing}. */
interface Forms extends ExprVisitor<Element> {
    /** AttributeRules markup that has been written already. */
    Element annotated(Element target, List<Attribution.Pair> pairs);
}
