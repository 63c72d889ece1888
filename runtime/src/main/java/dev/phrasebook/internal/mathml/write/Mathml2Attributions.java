package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.cd.mathmlkeys.Mathmlkeys;
import dev.phrasebook.cd.mathmltypes.Mathmltypes;
import dev.phrasebook.internal.lexical.SymbolUrls;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.mathml.rules.TypeNames;
import dev.phrasebook.internal.mathml.syntax.Annotation;
import dev.phrasebook.internal.mathml.syntax.Cn;
import dev.phrasebook.internal.mathml.syntax.ContentAnnotation;
import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.internal.mathml.syntax.Semantics;
import dev.phrasebook.internal.mathml.syntax.StructuralElement;
import dev.phrasebook.internal.mathml.syntax.Tag;
import dev.phrasebook.internal.xml.MathmlEncodings;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.StringValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes attributions in MathML 2: the type of a number as its {@code type} attribute, and anything else in a
 * {@code <semantics>}. See "Type Information" in section 3.2 of So and Watt.
 */
record Mathml2Attributions(FormulaMarkup formula) {
    ContentNode annotated(ContentNode target, List<Attribution.Pair> pairs) {
        return pairs.isEmpty()
                ? target
                : new Semantics(
                        new Tag(StructuralElement.SEMANTICS),
                        target,
                        pairs.stream().map(this::annotation).toList());
    }

    /**
     * Returns the number with the pair as its {@code type} attribute, or null if the pair is not a type that this
     * number can have.
     */
    static @Nullable Cn typed(Cn number, Attribution.Pair pair) {
        String type = pair.key().equals(Mathmltypes.TYPE) ? TypeNames.nameOf(pair.value()) : null;
        String own = number.tag().token("type");
        if (own.equals(type)) {
            return number;
        }
        if (!"real".equals(type) || !(own.isEmpty() || own.equals("integer"))) {
            return null;
        }
        Tag tag = new Tag(StructuralElement.CN).addAttribute("type", "real");
        number.tag().attributes().stream()
                .filter(attribute -> !attribute.name().equals("type"))
                .forEach(tag::addAttribute);
        return new Cn(tag, number.parts());
    }

    private Annotation annotation(Attribution.Pair pair) {
        Expr<?> value = pair.value() instanceof StringValue text
                ? Foreign.of(MathmlEncodings.PLAIN_TEXT, text.value())
                : pair.value();
        if (pair.key().equals(Mathmlkeys.ALTERNATE_REPRESENTATION) && pair.value() instanceof Foreign content) {
            return TokenMarkup.annotation(content);
        }
        String key = SymbolUrls.of(pair.key());
        if (value instanceof Foreign content && !MathmlEncodings.isContent(WhiteSpace.collapse(content.encoding()))) {
            return TokenMarkup.annotation(Annotation.withKeyInOther(TokenMarkup.annotationTag(content), key), content);
        }
        Tag tag = Annotation.withKeyInOther(new Tag("annotation-xml"), key);
        return new ContentAnnotation(tag.addAttribute("encoding", MathmlEncodings.CONTENT), formula.write(value), null);
    }
}
