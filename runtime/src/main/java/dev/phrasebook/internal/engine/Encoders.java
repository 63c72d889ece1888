package dev.phrasebook.internal.engine;

import dev.phrasebook.Format;
import dev.phrasebook.internal.core.Encoder;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.display.HtmlPage;
import dev.phrasebook.internal.display.LatexEncoder;
import dev.phrasebook.internal.display.PresentationFormat;
import dev.phrasebook.internal.infix.InfixDialect;
import dev.phrasebook.internal.infix.InfixSyntax;
import dev.phrasebook.internal.infix.InfixWriter;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.javasource.JavaSourceEncoder;
import dev.phrasebook.internal.mathml.subset.MathmlSubset;
import dev.phrasebook.internal.mathml.subset.SubsetFormat;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.write.MathmlFormat;
import dev.phrasebook.internal.mathml.write.WritingDialect;
import dev.phrasebook.internal.notation.UserNotations;
import dev.phrasebook.internal.objects.DroppedAttributes;
import dev.phrasebook.internal.openmath.binary.BinaryWriter;
import dev.phrasebook.internal.openmath.json.JsonWriter;
import dev.phrasebook.internal.openmath.popcorn.PopcornWriter;
import dev.phrasebook.internal.openmath.xml.OpenMathFormat;
import dev.phrasebook.internal.xml.XmlEncoder;
import dev.phrasebook.internal.xml.XmlFormat;
import dev.phrasebook.math.internal.replace.SymbolDefinitions;
import dev.phrasebook.model.Symbol;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Creates the writer for each {@link Format}, and passes it the settings that it needs. */
public final class Encoders {
    private Encoders() {}

    /** Returns the name of the MathML element for a symbol, if it has one. */
    public static Optional<String> mathmlElement(Symbol<?> symbol) {
        return ElementTable.elementOf(symbol);
    }

    static Encoder of(Format format, Settings settings, ByteSink sink) {
        Limits limits = settings.limits();
        return switch (format) {
            case OPENMATH,
                    OPENMATH_EXTENDED,
                    MATHML,
                    MATHML_STRICT,
                    MATHML2,
                    MATHML2_CARRIER,
                    PRESENTATION,
                    SBML,
                    CELLML -> new XmlEncoder(xml(format, settings), sink, settings.pretty(), limits);
            case BINARY -> new BinaryWriter(sink, limits);
            case JSON -> new JsonWriter(sink, settings.pretty(), settings.share(), limits);
            case POPCORN -> new PopcornWriter(sink, limits);
            case LATEX -> new LatexEncoder(sink, new UserNotations(settings.notations()), limits);
            case HTML -> new HtmlPage(sink, new UserNotations(settings.notations()), limits);
            case JAVA -> new JavaSourceEncoder(sink, limits);
            case INFIX -> infix(InfixDialect.COMMON, settings, sink);
            case SBML_INFIX -> infix(settings.sbmlInfix(), settings, sink);
        };
    }

    /** Returns the object that warns about attributes which the format drops, or null if the format keeps them. */
    static @Nullable DroppedAttributes droppedBy(Format format, Settings settings) {
        return switch (format) {
            case INFIX, SBML_INFIX, LATEX, PRESENTATION, HTML, SBML, CELLML ->
                new DroppedAttributes(format.label(), settings.warnings());
            case OPENMATH,
                    OPENMATH_EXTENDED,
                    MATHML,
                    MATHML_STRICT,
                    MATHML2,
                    MATHML2_CARRIER,
                    BINARY,
                    JSON,
                    POPCORN,
                    JAVA -> null;
        };
    }

    static boolean writesOneLineEach(Format format, Settings settings) {
        return switch (format) {
            case BINARY, HTML, JAVA -> false;
            case POPCORN, LATEX, INFIX, SBML_INFIX -> true;
            case OPENMATH,
                    OPENMATH_EXTENDED,
                    MATHML,
                    MATHML_STRICT,
                    MATHML2,
                    MATHML2_CARRIER,
                    PRESENTATION,
                    JSON,
                    SBML,
                    CELLML -> !settings.pretty();
        };
    }

    static XmlFormat xml(Format format, Settings settings) {
        return switch (format) {
            case OPENMATH -> new OpenMathFormat(settings.share(), /* severalBodies= */ false);
            case OPENMATH_EXTENDED -> new OpenMathFormat(settings.share(), /* severalBodies= */ true);
            case MATHML -> mathml(WritingDialect.IDIOMATIC, settings);
            case MATHML_STRICT -> mathml(WritingDialect.STRICT, settings);
            case MATHML2 -> mathml(WritingDialect.NATIVE_MATHML2, settings);
            case MATHML2_CARRIER -> mathml(WritingDialect.CARRIER, settings);
            case SBML -> keepingGoing(subset(MathmlSubset.SBML_3_2, settings), settings);
            case CELLML -> keepingGoing(subset(MathmlSubset.CELLML_2, settings), settings);
            case PRESENTATION -> new PresentationFormat(new UserNotations(settings.notations()));
            case BINARY, JSON, POPCORN, LATEX, HTML, JAVA, INFIX, SBML_INFIX ->
                throw new IllegalArgumentException(format.label() + " is not an XML format");
        };
    }

    static XmlFormat subset(MathmlSubset subset, Settings settings) {
        return new SubsetFormat(
                subset,
                settings.distrib(),
                new SymbolDefinitions(settings.dictionaries()),
                settings.limits(),
                settings.remedies(),
                settings.warnings());
    }

    /** Under {@code keepGoing}, wraps a subset of MathML so that it can write the placeholder for a failed formula. */
    private static XmlFormat keepingGoing(XmlFormat subset, Settings settings) {
        return settings.failures().isEmpty()
                ? subset
                : new FailuresAsMathml(subset, mathml(WritingDialect.IDIOMATIC, settings));
    }

    private static XmlFormat mathml(WritingDialect dialect, Settings settings) {
        return new MathmlFormat(
                dialect, settings.share(), settings.mathmlForms(), settings.limits(), settings.warnings());
    }

    private static Encoder infix(InfixDialect dialect, Settings settings, ByteSink sink) {
        return new InfixWriter(
                sink,
                new InfixSyntax(dialect, settings.dictionaries()),
                settings.limits(),
                settings.remedies(),
                settings.warnings());
    }
}
