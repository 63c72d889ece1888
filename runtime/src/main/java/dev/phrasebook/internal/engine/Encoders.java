package dev.phrasebook.internal.engine;

import dev.phrasebook.Format;
import dev.phrasebook.internal.core.Encoder;
import dev.phrasebook.internal.display.HtmlPage;
import dev.phrasebook.internal.display.LatexEncoder;
import dev.phrasebook.internal.display.PresentationEncoder;
import dev.phrasebook.internal.javasource.JavaClass;
import dev.phrasebook.internal.mathml.write.MathmlEncoder;
import dev.phrasebook.internal.openmath.binary.BinaryWriter;
import dev.phrasebook.internal.openmath.json.JsonWriter;
import dev.phrasebook.internal.openmath.popcorn.PopcornWriter;
import dev.phrasebook.internal.openmath.xml.OpenMathEncoder;
import dev.phrasebook.internal.xml.XmlEncoder;

/** Says which class writes which format. */
public final class Encoders {
    private Encoders() {}

    static Encoder of(Format format, Settings settings) {
        return switch (format) {
            case OPENMATH, OPENMATH_EXTENDED, MATHML, MATHML_STRICT, MATHML2, MATHML2_CARRIER, PRESENTATION ->
                xml(format, settings);
            case BINARY -> new BinaryWriter(settings.limits());
            case JSON -> new JsonWriter(settings);
            case POPCORN -> new PopcornWriter(settings.limits());
            case LATEX -> new LatexEncoder(settings);
            case HTML -> new HtmlPage(settings);
            case JAVA -> new JavaClass(settings.limits());
        };
    }

    public static XmlEncoder xml(Format format, Settings settings) {
        return switch (format) {
            case OPENMATH, OPENMATH_EXTENDED -> new OpenMathEncoder(settings, format == Format.OPENMATH_EXTENDED);
            case PRESENTATION -> new PresentationEncoder(settings);
            default -> new MathmlEncoder(settings, format);
        };
    }
}
