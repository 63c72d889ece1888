package dev.phrasebook;

import dev.phrasebook.math.internal.ImpliedSets;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variable;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The prefix notation of the case files, which is nearly Popcorn, and markup in a form that can be compared. */
final class Terms {
    private static final Phrasebook POPCORN =
            Phrasebook.builder().from(Dialect.POPCORN).build();

    private Terms() {}

    static Expr<?> popcorn(String text) {
        return POPCORN.read(text);
    }

    /**
     * Parses a term of a case file. Variable names have the escapes of OpenMath XML, and {@code -inf} and {@code nan}
     * are floats.
     */
    static Expr<?> term(String text) {
        String spelt = text.replaceAll("(?<![\\w.$])-inf\\b", "0fFFF0000000000000")
                .replaceAll("(?<![\\w.$])nan\\b", "0f7FF8000000000000");
        return popcorn(spelt)
                .rewrite(node -> node instanceof Variable<?> variable
                        ? Phrasebook.standard().read("<OMV name='" + variable.name() + "'/>")
                        : node);
    }

    /** Removes the attribution that marks a placeholder for a missing domain, which the case files do not show. */
    static Expr<?> withoutDomainMarks(Expr<?> expr) {
        return expr.rewrite(node -> ImpliedSets.isUnspecifiedSet(node) ? Attribution.strip(node) : node);
    }

    static String math(String content) {
        return "<math xmlns=\"http://www.w3.org/1998/Math/MathML\">" + content + "</math>";
    }

    /** What stands inside the {@code <math>} that a format gives. */
    static String inside(Phrasebook phrasebook, Expr<?> expr, Format format) {
        return phrasebook.write(expr, format).replaceFirst("^<math[^>]*>", "").replaceFirst("</math>$", "");
    }

    /** Markup without its prefixes, layout or order of attributes. */
    static String comparable(String content) {
        try {
            XMLStreamReader in =
                    XMLInputFactory.newDefaultFactory().createXMLStreamReader(new StringReader(math(content)));
            StringBuilder out = new StringBuilder();
            while (in.hasNext()) {
                int event = in.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    Map<String, String> attributes = new TreeMap<>();
                    for (int i = 0; i < in.getAttributeCount(); i++) {
                        attributes.put(in.getAttributeName(i).toString(), in.getAttributeValue(i));
                    }
                    out.append('<').append(in.getLocalName()).append(attributes).append('>');
                } else {
                    out.append(
                            event == XMLStreamConstants.END_ELEMENT
                                    ? "</>"
                                    : in.isCharacters() ? in.getText().strip() : "");
                }
            }
            return out.toString();
        } catch (XMLStreamException e) {
            throw new AssertionError(content, e);
        }
    }

    /** Returns the dialect in which to read a format back: {@code AUTO}, unless the format must be named. */
    static Dialect dialectOf(Format format) {
        return switch (format) {
            case POPCORN -> Dialect.POPCORN;
            case INFIX -> Dialect.INFIX;
            case SBML_INFIX -> Dialect.SBML_INFIX;
            default -> Dialect.AUTO;
        };
    }

    /** Writes an object and reads it with no other option. */
    static Expr<?> through(Phrasebook writer, Expr<?> expr, Format format) {
        return Phrasebook.builder()
                .from(dialectOf(format))
                .onWarning(warning -> {})
                .build()
                .read(writer.toBytes(expr, format));
    }

    static List<Expr<?>> readAll(Phrasebook phrasebook, byte[] input) {
        try (Stream<Formula> formulas = phrasebook.formulas(new ByteArrayInputStream(input), "input")) {
            return formulas.<Expr<?>>map(Formula::expr).toList();
        }
    }
}
