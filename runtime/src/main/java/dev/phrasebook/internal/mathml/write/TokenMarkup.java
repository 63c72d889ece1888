package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.mathml.syntax.Ci;
import dev.phrasebook.internal.mathml.syntax.Cn;
import dev.phrasebook.internal.mathml.syntax.Csymbol;
import dev.phrasebook.internal.mathml.syntax.ForeignAnnotation;
import dev.phrasebook.internal.mathml.syntax.StructuralElement;
import dev.phrasebook.internal.mathml.syntax.Tag;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Markup;
import dev.phrasebook.model.Symbol;
import java.util.List;
import javax.xml.XMLConstants;

/** Builds the tokens and annotations that are the same in every dialect. */
final class TokenMarkup {
    private TokenMarkup() {}

    static Ci identifier(String name) {
        Tag tag = new Tag(StructuralElement.CI);
        if (!WhiteSpace.collapse(name).equals(name)) {
            tag.addAttribute(new Markup.Attribute(XMLConstants.XML_NS_URI, "xml", "space", "preserve"));
        }
        return new Ci(tag, name, null);
    }

    static Cn number(String type, String text) {
        return new Cn(addIfAny(new Tag(StructuralElement.CN), "type", type), List.of(new Cn.Part(text, null)));
    }

    /** Returns a {@code <csymbol>} with only the symbol's name. */
    static Csymbol named(Symbol<?> symbol) {
        return new Csymbol(new Tag(StructuralElement.CSYMBOL), symbol.name(), null);
    }

    /**
     * Returns a {@code <csymbol>} with a {@code definitionURL}. It always holds the name, which distinguishes it from a
     * marker.
     */
    static Csymbol byUrl(Symbol<?> symbol, String url) {
        return new Csymbol(
                new Tag(StructuralElement.CSYMBOL).addAttribute("definitionURL", url),
                WhiteSpace.collapse(symbol.name()),
                null);
    }

    /** Returns an annotation with no key. */
    static ForeignAnnotation annotation(Foreign content) {
        return annotation(annotationTag(content), content);
    }

    static ForeignAnnotation annotation(Tag tag, Foreign content) {
        return new ForeignAnnotation(addIfAny(tag, "encoding", content.encoding()), content);
    }

    /** Returns {@code <annotation-xml>} if the content has elements, and otherwise {@code <annotation>}. */
    static Tag annotationTag(Foreign content) {
        return new Tag(content.hasElements() ? "annotation-xml" : "annotation");
    }

    static Tag addIfAny(Tag tag, String attribute, String value) {
        return value.isEmpty() ? tag : tag.addAttribute(attribute, value);
    }
}
