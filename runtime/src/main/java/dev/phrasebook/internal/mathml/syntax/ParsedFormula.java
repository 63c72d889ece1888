package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.xml.Element;

/**
 * One child of a {@code <math>}.
 *
 * @param markup all of it
 * @param expression the same without the rows that some editors put around everything
 * @param height how many levels of elements lie below it
 * @param linked whether anything in it has an id or an xref, or is a {@link Share}
 */
public record ParsedFormula(ContentNode markup, ContentNode expression, int height, boolean linked) {
    /** Parses markup that is in the general tree already, as that of a page or a DOM is. */
    public static ParsedFormula of(Element element) {
        return of(ContentBuilder.of(element), element.height(), element.isLinked());
    }

    /** A formula that is refused as a whole. */
    public static ParsedFormula refused(Element element, Fault fault) {
        return of(
                new Malformed(Tag.of(element), element, fault, ContentBuilder.within(element)),
                element.height(),
                element.isLinked());
    }

    static ParsedFormula of(ContentNode markup, int height, boolean linked) {
        ContentNode expression =
                markup instanceof Presentation row ? ContentBuilder.of(unwrapped(row.element())) : markup;
        return new ParsedFormula(markup, expression, height, linked);
    }

    public boolean isDeclaration() {
        return markup.tag().is(StructuralElement.DECLARE.element());
    }

    /** Whether it has only a look, and no meaning. */
    public boolean isPresentationOnly() {
        ContentNode inner = expression;
        while (inner.tag().is(StructuralElement.SEMANTICS.element())
                && !inner.children().isEmpty()
                && !SemanticsBuilder.isParallel(inner)) {
            inner = inner.children().get(0);
        }
        return inner instanceof Presentation;
    }

    /** The markup in the general tree, for repairing or copying it. */
    public Element toElement() {
        return GeneralTree.of(markup);
    }

    private static Element unwrapped(Element formula) {
        Element inner = formula;
        while ((inner.is("mrow") || inner.is("mstyle"))
                && inner.children().size() == 1
                && WhiteSpace.isBlank(inner.text())
                && WhiteSpace.isBlank(inner.child(0).tail())) {
            inner = inner.child(0);
        }
        return inner;
    }
}
