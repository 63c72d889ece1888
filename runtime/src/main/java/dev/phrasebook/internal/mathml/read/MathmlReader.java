package dev.phrasebook.internal.mathml.read;

import dev.phrasebook.Conditions;
import dev.phrasebook.Dialect;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.mathml.repair.MathmlRepairs;
import dev.phrasebook.internal.mathml.rules.MathmlDialect;
import dev.phrasebook.internal.mathml.syntax.ContentParser;
import dev.phrasebook.internal.mathml.syntax.ParsedFormula;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.TreeBuilder;
import dev.phrasebook.internal.xml.XmlParser;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.model.Expr;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;

/** Reads the MathML of one input, one {@code <math>} at a time. */
public final class MathmlReader {
    private final InputContext context;
    private final boolean lenient;
    private final MathmlDialect dialect;
    private final Function<Element, Expr<?>> openMath;
    private final ContentParser streaming;

    /**
     * Makes one.
     *
     * @param lenient whether markup is repaired before it is read
     * @param openMath reads the OpenMath that parallel markup may hold as its meaning
     */
    public MathmlReader(
            InputContext context,
            boolean lenient,
            Dialect dialect,
            Conditions conditions,
            Function<Element, Expr<?>> openMath) {
        this.context = context;
        this.lenient = lenient;
        this.dialect = MathmlDialect.of(dialect, conditions);
        this.openMath = openMath;
        this.streaming = new ContentParser(context.limits());
    }

    /**
     * The formulas of the {@code <math>} at the cursor. The action is run on each comment, instruction or blank
     * between them.
     */
    public MathScope math(XmlParser parser, Runnable between) {
        String hostNamespace = TreeBuilder.orEmpty(parser.cursor().getNamespaceURI());
        return new MathScope(this, () -> advance(parser, between) ? parse(parser, hostNamespace) : null);
    }

    /** The formula of the element of MathML's namespace at the cursor, which has no {@code <math>} around it. */
    public MathScope expression(XmlParser parser) {
        Deque<ParsedFormula> once = new ArrayDeque<>(List.of(parse(parser, XmlSyntax.MATHML)));
        return new MathScope(this, once::poll);
    }

    /** Formulas that are in the general tree already, as children of a {@code <math>} in the given namespace. */
    public MathScope elements(List<Element> formulas, String hostNamespace) {
        Iterator<Element> rest = formulas.iterator();
        return new MathScope(this, () -> rest.hasNext() ? parse(rest.next(), hostNamespace) : null);
    }

    InputContext context() {
        return context;
    }

    MathmlDialect dialect() {
        return dialect;
    }

    Expr<?> openMath(Element object) {
        return openMath.apply(object);
    }

    /** The object for a formula. If repairs would have helped, the fault says so. */
    Expr<?> convert(ParsedFormula formula, List<ParsedFormula> declared, ShareTargets targets) {
        try {
            return FormulaConversion.run(formula, declared, targets, this, context);
        } catch (Fault fault) {
            throw !lenient && !fault.isLimit() && convertsOnceRepaired(formula, declared, targets)
                    ? fault.withHint(context.remedies().lenient() + " accepts this, with a warning")
                    : fault;
        }
    }

    private boolean convertsOnceRepaired(ParsedFormula formula, List<ParsedFormula> declared, ShareTargets targets) {
        ParsedFormula repaired = repair(formula.toElement(), (line, column, message) -> {});
        try {
            FormulaConversion.run(repaired, declared, targets.withFirst(repaired), this, context.silent());
            return true;
        } catch (Fault stillWrong) {
            return false;
        }
    }

    /** Moves to the next child of a {@code <math>}, if it has one. */
    private static boolean advance(XmlParser parser, Runnable between) {
        XMLStreamReader cursor = parser.cursor();
        for (int event = parser.nextWhole(); event != XMLStreamConstants.END_ELEMENT; event = parser.nextWhole()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
                    && !cursor.isWhiteSpace()) {
                throw parser.located(new Fault("<math> cannot hold the text "
                        + Fault.quote(cursor.getText().strip()) + "; put it in <ci> or <cn>"));
            }
            between.run();
        }
        return false;
    }

    /** Markup that is to be repaired may be anything, so it goes through the general tree. */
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
