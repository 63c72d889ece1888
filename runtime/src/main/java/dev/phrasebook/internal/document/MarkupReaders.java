package dev.phrasebook.internal.document;

import dev.phrasebook.internal.core.DocumentIds;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.core.ReadingOptions;
import dev.phrasebook.internal.mathml.read.MathmlReader;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.openmath.xml.OpenMathReader;
import dev.phrasebook.internal.openmath.xml.OpenMathRepairs;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.XmlParser;
import dev.phrasebook.model.Expr;
import java.io.Reader;

/** The MathML and OpenMath readers for one input, with the context and the options that they share. */
public final class MarkupReaders {
    private final InputContext context;
    private final ReadingOptions options;
    private final MathmlReader mathml;

    public MarkupReaders(InputContext context, ReadingOptions options) {
        this.context = context;
        this.options = options;
        this.mathml = new MathmlReader(context, options, this::openMath);
    }

    /** Returns readers for one entry of this input, which is an archive. */
    public MarkupReaders forEntry(String path) {
        return new MarkupReaders(context.forEntry(path), options);
    }

    /** Returns readers that report no warnings, for reading something only as a test. */
    MarkupReaders silent() {
        return new MarkupReaders(context.silent(), options);
    }

    MarkupReaders recordingIdsIn(DocumentIds ids) {
        return new MarkupReaders(context.recordingIdsIn(ids), options);
    }

    public InputContext context() {
        return context;
    }

    boolean lenient() {
        return options.lenient();
    }

    boolean keepsEnclosing() {
        return options.keepEnclosing();
    }

    Limits limits() {
        return context.limits();
    }

    XmlParser parser(Reader text, int linesBefore) {
        return new XmlParser(text, linesBefore, context, lenient());
    }

    MathmlReader mathml() {
        return mathml;
    }

    /** Reads an OpenMath element. If that fails where lenient mode would succeed, the error says so. */
    Expr<?> openMath(Element object) {
        try {
            return lenient() ? repaired(object, context) : OpenMathReader.read(object, context);
        } catch (Fault fault) {
            throw !lenient() && !fault.isLimit() && convertsOnceRepaired(object)
                    ? fault.withHint(context.remedies().lenient() + " accepts this, with a warning")
                    : fault;
        }
    }

    private boolean convertsOnceRepaired(Element object) {
        try {
            repaired(object, context.silent());
            return true;
        } catch (Fault stillWrong) {
            return false;
        }
    }

    private static Expr<?> repaired(Element object, InputContext context) {
        OpenMathRepairs.apply(object, context);
        return OpenMathReader.read(object, context);
    }
}
