package dev.phrasebook.internal.mathml.read;

import dev.phrasebook.cd.mathmlkeys.Mathmlkeys;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.core.ReadingOptions;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.mathml.repair.MathmlRepairs;
import dev.phrasebook.internal.mathml.rules.MathmlDialect;
import dev.phrasebook.internal.mathml.syntax.ContentParser;
import dev.phrasebook.internal.mathml.syntax.ParsedFormula;
import dev.phrasebook.internal.mathml.syntax.PresentationMarkup;
import dev.phrasebook.internal.mathml.syntax.Punctuation;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.Entities;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.internal.xml.MathmlEncodings;
import dev.phrasebook.internal.xml.TreeBuilder;
import dev.phrasebook.internal.xml.XmlParser;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Variables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads the MathML of one input, one {@code <math>} at a time. */
public final class MathmlReader {
    private final InputContext context;
    private final boolean lenient;
    private final boolean keepPresentation;
    private final MathmlDialect dialect;
    private final Function<Element, Expr<?>> openMath;
    private final ContentParser streaming;

    /**
     * Creates a reader for one input.
     *
     * @param openMath converts OpenMath XML, which parallel markup may hold in place of Content MathML
     */
    public MathmlReader(InputContext context, ReadingOptions options, Function<Element, Expr<?>> openMath) {
        this.context = context;
        this.lenient = options.lenient();
        this.keepPresentation = options.keepPresentation();
        this.dialect = MathmlDialect.of(options.dialect(), options.conditions());
        this.openMath = openMath;
        this.streaming = new ContentParser(context.limits());
    }

    /**
     * Returns the formulas of the {@code <math>} at the cursor.
     *
     * @param between is run for each comment, processing instruction or white space between the formulas
     */
    public MathScope math(XmlParser parser, Runnable between) {
        String hostNamespace = TreeBuilder.orEmpty(parser.cursor().getNamespaceURI());
        return new MathScope(this, () -> nextChild(parser, hostNamespace, between));
    }

    /** Returns the formula at the cursor: an element in the MathML namespace with no {@code <math>} around it. */
    public MathScope expression(XmlParser parser) {
        Deque<ParsedFormula> once = new ArrayDeque<>(List.of(parse(parser, XmlSyntax.MATHML)));
        return new MathScope(this, once::poll);
    }

    /** Returns the formulas of a {@code <math>} that is already in the general tree. */
    public MathScope math(Element math) {
        List<Element> children = new ArrayList<>();
        addLooseText(math.text(), math, children);
        for (Element child : math.children()) {
            children.add(child);
            addLooseText(child.tail(), math, children);
        }
        return elements(children, math.namespace());
    }

    /** Returns the formula for an element of the general tree that has no {@code <math>} around it. */
    public MathScope expression(Element formula) {
        return elements(List.of(formula), formula.namespace());
    }

    private static void addLooseText(String text, Element math, List<Element> children) {
        if (!WhiteSpace.isBlank(text)) {
            Element punctuation = Punctuation.fromLooseText(text);
            if (punctuation == null) {
                throw math.strayText(text);
            }
            children.add(punctuation.at(math.line(), math.column()));
        }
    }

    private MathScope elements(List<Element> formulas, String hostNamespace) {
        Iterator<Element> rest = formulas.iterator();
        return new MathScope(this, () -> rest.hasNext() ? parse(rest.next(), hostNamespace) : null);
    }

    InputContext context() {
        return context;
    }

    boolean isLenient() {
        return lenient;
    }

    MathmlDialect dialect() {
        return dialect;
    }

    Expr<?> openMath(Element object) {
        return openMath.apply(object);
    }

    /**
     * Converts a formula. If that fails but would succeed with {@code --lenient}, the fault gets a hint that says so.
     */
    Expr<?> convert(ParsedFormula formula, List<ParsedFormula> declared, ShareTargets targets) {
        try {
            return FormulaConversion.run(formula, declared, targets, this, context);
        } catch (Fault fault) {
            throw !lenient && !fault.isLimit() && convertsOnceRepaired(formula, declared, targets)
                    ? fault.withHint(context.remedies().lenient() + " accepts this, with a warning")
                    : fault;
        }
    }

    /**
     * Converts presentation-only markup to an identifier that is annotated with it. Throws a fault unless
     * {@code keepPresentation} is on and the markup contains no Content MathML.
     */
    Expr<?> presentation(List<Element> markup) {
        if (!keepPresentation || !PresentationMarkup.contentIn(markup).isEmpty()) {
            throw new Fault(
                    "this is presentation markup, which says how a formula looks and not what it means; only Content MathML converts");
        }
        Foreign presentation =
                PresentationMarkup.normalized(ForeignContent.of(MathmlEncodings.PRESENTATION, "", markup, false));
        return Variables.any(PresentationMarkup.name(presentation))
                .with(Mathmlkeys.ALTERNATE_REPRESENTATION, presentation);
    }

    private boolean convertsOnceRepaired(ParsedFormula formula, List<ParsedFormula> declared, ShareTargets targets) {
        ParsedFormula repaired = repair(formula.toElement(), (line, column, message) -> {});
        try {
            FormulaConversion.run(repaired, declared, targets.overriddenBy(repaired), this, context.silent());
            return true;
        } catch (Fault stillWrong) {
            return false;
        }
    }

    /** Parses the next child of a {@code <math>}, or returns null at its end tag. */
    private @Nullable ParsedFormula nextChild(XmlParser parser, String hostNamespace, Runnable between) {
        XMLStreamReader cursor = parser.cursor();
        for (int event = parser.nextWhole(); event != XMLStreamConstants.END_ELEMENT; event = parser.nextWhole()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                return parse(parser, hostNamespace);
            }
            if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                throw parser.located(Entities.unexpanded(cursor.getLocalName()));
            }
            if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
                    && !cursor.isWhiteSpace()) {
                Element punctuation = Punctuation.fromLooseText(cursor.getText());
                if (punctuation == null) {
                    throw parser.located(new Fault("<math> cannot hold the text "
                            + Fault.quote(cursor.getText().strip()) + "; put it in <ci> or <cn>"));
                }
                return ParsedFormula.of(punctuation);
            }
            between.run();
        }
        return null;
    }

    /**
     * Parses the element at the cursor. Lenient reading builds the general tree first, since repairs work on any XML.
     */
    private ParsedFormula parse(XmlParser parser, String hostNamespace) {
        return lenient
                ? parse(parser.element(), hostNamespace)
                : parser.formula((cursor, linesBefore) -> streaming.read(cursor, linesBefore, hostNamespace));
    }

    private ParsedFormula parse(Element element, String hostNamespace) {
        ParsedFormula asGiven = ParsedFormula.of(ContentParser.adopt(element, hostNamespace));
        return lenient && !asGiven.isPresentationOnly() ? repair(element, context::warn) : asGiven;
    }

    private static ParsedFormula repair(Element formula, MathmlRepairs.Warnings warnings) {
        try {
            MathmlRepairs.apply(formula, warnings);
            return ParsedFormula.of(formula);
        } catch (Fault beyondRepair) {
            return ParsedFormula.refused(formula, beyondRepair);
        }
    }
}
