package dev.phrasebook.internal.xml;

import dev.phrasebook.Formula;
import dev.phrasebook.internal.core.DocumentIds;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Markup;
import java.util.List;

/** A format in which a formula is one XML element, which can stand alone or inside another document. */
public interface XmlFormat {
    /** Whether a formula stands in {@code <math>}, rather than in {@code <OMOBJ>}. */
    boolean isMathml();

    /**
     * Writes a formula for a place inside a larger document: without its {@code <math>}, or with its
     * {@code <OMOBJ>}.
     *
     * @param attributes attributes to add to the outermost element, such as its namespace
     * @param ids the ids of that document
     */
    void writeWithin(Formula formula, List<Markup.Attribute> attributes, DocumentIds ids, XmlOut out);

    /**
     * Writes a term that editing will insert into existing markup, within a {@code <math>} or an {@code <OMOBJ>}.
     *
     * @param isWhole whether the term will be the whole formula there
     * @return the object that the markup stands for. It differs from the term if the format had to express a part
     *     in another way
     */
    default Expr<?> writeTerm(Formula term, boolean isWhole, XmlOut out) {
        writeWhole(term, List.of(), new DocumentIds(), out);
        return term.expr();
    }

    /**
     * Throws if an edit has put a term where the format does not allow it. {@link #writeTerm} cannot check this, since
     * the term's markup may have been copied from the input.
     */
    default void refuseMisuse(Expr<?> before, Expr<?> after) {}

    /**
     * Throws if the format does not allow this name for a variable. Renaming needs this check, since it does not go
     * through {@link #writeTerm}.
     */
    default void requireAllowedName(String name) {}

    /** As {@link #writeWithin}, but with a {@code <math>} of its own if the format needs one. */
    default void writeWhole(Formula formula, List<Markup.Attribute> attributes, DocumentIds ids, XmlOut out) {
        if (isMathml()) {
            out.start("math").attribute("xmlns", XmlSyntax.MATHML).attributes(attributes);
            writeWithin(formula, List.of(), ids, out);
            out.end("math");
        } else {
            writeWithin(formula, attributes, ids, out);
        }
    }
}
