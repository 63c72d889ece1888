package dev.phrasebook.internal.document;

import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.mathml.read.MathScope;
import dev.phrasebook.internal.mathml.read.MathmlSettings;
import dev.phrasebook.internal.mathml.rules.MathmlDialect;
import dev.phrasebook.internal.openmath.xml.OpenMathReader;
import dev.phrasebook.internal.openmath.xml.OpenMathRepairs;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.XmlParser;
import dev.phrasebook.model.Expr;
import java.io.Reader;

/**
 * The readers for the formulas in one host document, with the choices that they need.
 *
 * @param lenient whether markup is repaired before it is read
 */
public record MarkupReaders(InputContext context, boolean lenient, MathmlDialect dialect) {
    Limits limits() {
        return context.limits();
    }

    XmlParser parser(Reader text, int linesBefore) {
        return new XmlParser(text, linesBefore, context, lenient);
    }

    Expr<?> openMath(Element object) {
        if (lenient) {
            OpenMathRepairs.apply(object, context);
        }
        return OpenMathReader.read(object, context);
    }

    MathScope mathml(MathScope.Children children) {
        return new MathScope(children, new MathmlSettings(context, lenient, dialect, this::openMath));
    }
}
