package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.cd.mathmlkeys.Mathmlkeys;
import dev.phrasebook.cd.mathmltypes.Mathmltypes;
import dev.phrasebook.internal.core.SymbolUrls;
import dev.phrasebook.internal.core.WhiteSpace;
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
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Attributions in MathML 2's own markup: the type of a number as its {@code type}, and anything else in a
 * {@code <semantics>}. See "Type Information" in section 3.2 of So and Watt.
 */
record NativeAttributions(FormulaMarkup formula) {
    ContentNode annotated(ContentNode target, List<Attribution.Pair> pairs) {
        ContentNode node = target;
        List<Annotation> representations = new ArrayList<>();
        for (Attribution.Pair pair : pairs) {
            if (pair.key().equals(Mathmlkeys.ALTERNATE_REPRESENTATION) && pair.value() instanceof Foreign content) {
                representations.add(TokenMarkup.annotation(content));
            } else {
                node = keyed(represented(node, representations), pair);
                representations = new ArrayList<>();
            }
        }
        return represented(node, representations);
    }

    /** The number with the pair as its type, or null if that is not a type which its digits can have. */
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

    private static ContentNode represented(ContentNode target, List<Annotation> representations) {
        return representations.isEmpty()
                ? target
                : new Semantics(new Tag(StructuralElement.SEMANTICS), target, representations);
    }

    /** MathML 2's annotations have no key, but its {@code <semantics>} has a URL that says what they are. */
    private ContentNode keyed(ContentNode target, Attribution.Pair pair) {
        Tag tag = new Tag(StructuralElement.SEMANTICS)
                .addAttribute("definitionURL", SymbolUrls.of(pair.key()))
                .addAttribute("encoding", MathmlEncodings.OPENMATH);
        return new Semantics(tag, target, List.of(annotation(pair.value())));
    }

    private Annotation annotation(Expr<?> value) {
        if (value instanceof StringValue text) {
            return TokenMarkup.annotation(Foreign.of(MathmlEncodings.PLAIN_TEXT, text.value()));
        }
        if (value instanceof Foreign content && !MathmlEncodings.isContent(WhiteSpace.collapse(content.encoding()))) {
            return TokenMarkup.annotation(content);
        }
        return new ContentAnnotation(
                new Tag("annotation-xml").addAttribute("encoding", MathmlEncodings.CONTENT),
                formula.write(value),
                null);
    }
}
