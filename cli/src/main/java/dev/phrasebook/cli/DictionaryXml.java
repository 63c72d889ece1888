package dev.phrasebook.cli;

import static org.apache.commons.text.StringEscapeUtils.escapeXml10;

import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.cd.quant1.Quant1;
import dev.phrasebook.cd.sts.Sts;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variables;
import java.time.LocalDate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a {@link DictionaryDraft} as an {@code .ocd} and an {@code .sts} file that fit the OpenMath schemas. */
final class DictionaryXml {
    private static final Phrasebook INDENTING =
            Phrasebook.builder().pretty(true).build();

    private DictionaryXml() {}

    /**
     * Returns the text of the {@code .ocd}. The schema requires descriptions, so each symbol's quotes its definition.
     */
    static String dictionary(DictionaryDraft draft, LocalDate date) {
        ContentDictionary declarations = draft.declarations();
        StringBuilder xml =
                new StringBuilder("""
                <CD xmlns="http://www.openmath.org/OpenMathCD">
                  <CDName>%1$s</CDName>
                  <CDBase>%2$s</CDBase>
                  <CDDate>%3$s</CDDate>
                  <CDVersion>1</CDVersion>
                  <CDRevision>0</CDRevision>
                  <CDStatus>private</CDStatus>
                  <Description>The symbols of %1$s.</Description>
                """.formatted(declarations.name(), escapeXml10(declarations.base()), date));
        for (DictionaryDraft.Entry entry : draft.entries()) {
            Declaration declared = declarations.find(entry.line().name()).orElseThrow();
            xml.append("\n  <CDDefinition>\n");
            if (!entry.parameters().isEmpty()) {
                xml.append("    <CDComment>arguments: " + String.join(", ", entry.parameters()) + "</CDComment>\n");
            }
            xml.append("""
                        <Name>%s</Name>
                        <Role>%s</Role>
                        <Description>Defined as %s.</Description>
                        <FMP kind="defining">
                    %s    </FMP>
                      </CDDefinition>
                    """.formatted(
                            entry.line().name(),
                            declared.role(),
                            escapeXml10(entry.line().text().strip()),
                            definition(property(entry, declared), declarations.name())));
        }
        return xml.append("</CD>\n").toString();
    }

    /** The text of the {@code .sts}. */
    static String signatures(DictionaryDraft draft) {
        StringBuilder xml = new StringBuilder("""
                <CDSignatures xmlns="http://www.openmath.org/OpenMathCDS" type="sts" cd="%s">
                  <CDSStatus>private</CDSStatus>
                """.formatted(draft.declarations().name()));
        for (Declaration declared : draft.declarations().declarations()) {
            xml.append("\n  <Signature name=\"" + declared.symbol().name() + "\">\n")
                    .append(object(typeOf(declared.signature()), 4))
                    .append("  </Signature>\n");
        }
        return xml.append("</CDSignatures>\n").toString();
    }

    /** Returns a definition as a formal property: its equation, quantified over the parameters if there are any. */
    private static Expr<?> property(DictionaryDraft.Entry entry, Declaration declared) {
        Expr<?> equation = Equations.of(declared.symbol(), entry.meaning(), declared.signature());
        return entry.parameters().isEmpty()
                ? equation
                : Quant1.forall(entry.parameters().stream().map(Variables::any).toList(), equation.asTruth());
    }

    /**
     * Returns the XML of a defining property. If the new dictionary is named like a standard one that the property
     * uses, such as arith1, the standard base is stated. Otherwise the standard arith1.times would be read as the new
     * dictionary's times.
     */
    private static String definition(Expr<?> property, String dictionary) {
        boolean usesNamesake = property.descendants()
                .anyMatch(node -> node instanceof Symbol<?> symbol
                        && symbol.dictionary().equals(dictionary)
                        && symbol.base().equals(Symbol.STANDARD_BASE));
        String xml = object(property, 6);
        return usesNamesake ? xml.replaceFirst("<OMOBJ", "$0 cdbase=\"" + Symbol.STANDARD_BASE + "\"") : xml;
    }

    /** Returns a signature in OpenMath's Small Type System: {@code mapsto(argument types..., result type)}. */
    private static Expr<?> typeOf(Signature signature) {
        if (signature.shape() == Signature.Shape.CONSTANT) {
            return typeOf(signature.result());
        }
        int count = signature.leastArguments();
        return Exprs.apply(
                Sts.MAPSTO,
                Stream.concat(
                                IntStream.range(0, count).mapToObj(i -> signature.argument(i, count)),
                                Stream.of(signature.result()))
                        .<Expr<?>>map(DictionaryXml::typeOf)
                        .toList());
    }

    private static Expr<?> typeOf(Signature.SortName sort) {
        return switch (sort) {
            case ARITHMETIC -> Sts.NUMERICAL_VALUE;
            case TRUTH -> Variables.any("Boolean");
            case SET -> Variables.any("Set");
            case FUNCTION -> Exprs.apply(Sts.MAPSTO, Exprs.apply(Sts.NARY, Sts.OBJECT), Sts.OBJECT);
            case UNKNOWN -> Sts.OBJECT;
        };
    }

    private static String object(Expr<?> expr, int indent) {
        return INDENTING.write(expr, Format.OPENMATH).indent(indent);
    }
}
