package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.xml.Element;

/**
 * One parsed child of a {@code <math>}.
 *
 * @param markup the whole child
 * @param expression the child without the {@code <mrow>} or {@code <mstyle>} wrappers that some editors add
 * @param height how many levels of elements lie below it
 * @param linked whether it contains an id, an xref or a {@link Share}
 */
public record ParsedFormula(ContentNode markup, ContentNode expression, int height, boolean linked) {
    /** Parses markup that is already in the general tree, such as that of an HTML page or a DOM. */
    public static ParsedFormula of(Element element) {
        return of(ContentBuilder.of(element), element.height(), element.isLinked());
    }

    /** Returns a formula that throws the given fault when it is converted. */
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

    /** Returns whether the formula is presentation markup with no annotation that gives its content. */
    public boolean isPresentationOnly() {
        ContentNode inner = expression;
        while (inner.tag().is(StructuralElement.SEMANTICS.element())
                && !inner.children().isEmpty()
                && !SemanticsBuilder.isParallel(inner)) {
            inner = inner.children().get(0);
        }
        return inner instanceof Presentation;
    }

    /** Converts the markup to the general tree, for repairing or copying it. */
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
