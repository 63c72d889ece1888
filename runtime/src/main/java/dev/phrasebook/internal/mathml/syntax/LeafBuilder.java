package dev.phrasebook.internal.mathml.syntax;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.xml.Element;
import java.util.ArrayList;
import java.util.List;

/** Builds the node for a token, such as {@code <ci>}, or for an empty element, such as {@code <plus/>}. */
final class LeafBuilder {
    private LeafBuilder() {}

    /** Returns the node for an element that has only text, or no content. */
    static ContentNode build(Tag tag, String text) {
        StructuralElement structural = StructuralElement.named(tag.name());
        if (structural == null) {
            return empty(new OperatorElement(tag, requireNonNull(ElementTable.named(tag.name()))), text);
        }
        return switch (structural) {
            case CI -> new Ci(tag, text, null);
            case CSYMBOL -> new Csymbol(tag, text, null);
            case CN -> new Cn(tag, List.of(new Cn.Part(text, null)));
            case CS -> new Cs(tag, text);
            case CBYTES -> new Cbytes(tag, text);
            case SHARE -> empty(new Share(tag), text);
            case TENDSTO -> empty(new Tendsto(tag), text);
            default -> throw new IllegalArgumentException("<" + tag.name() + "> is no leaf");
        };
    }

    /** Returns the node for an element that may also have children: presentation markup, or {@code <sep/>}. */
    static ContentNode build(Element element) {
        Tag tag = Tag.of(element);
        ContentNode bare = build(tag, element.text());
        if (element.children().isEmpty()) {
            return bare;
        }
        try {
            if (bare instanceof NameToken token) {
                return token.withContent("", PresentationMarkup.inside(tag, element.text(), element.children()));
            }
            if (bare instanceof Cn) {
                return new Cn(tag, parts(element));
            }
            if (bare instanceof Cs || bare instanceof Cbytes) {
                throw element.notTextOnly();
            }
            element.requireEmpty();
            return bare;
        } catch (Fault fault) {
            return new Malformed(tag, element, fault, List.of());
        }
    }

    private static ContentNode empty(ContentNode node, String text) {
        Tag tag = node.tag();
        return WhiteSpace.isBlank(text)
                ? node
                : new Malformed(tag, tag.toElement().setText(text), tag.strayText(text), List.of());
    }

    private static List<Cn.Part> parts(Element cn) {
        List<Cn.Part> parts = new ArrayList<>(2);
        List<Element> presentation = new ArrayList<>(0);
        String text = cn.text();
        for (Element child : cn.children()) {
            if (child.is("sep")) {
                parts.add(part(cn, text, presentation));
                child.requireEmpty();
                presentation.clear();
                text = child.tail();
            } else {
                presentation.add(child);
            }
        }
        parts.add(part(cn, text, presentation));
        return parts;
    }

    private static Cn.Part part(Element cn, String text, List<Element> presentation) {
        return presentation.isEmpty()
                ? new Cn.Part(text, null)
                : new Cn.Part("", PresentationMarkup.inside(cn, text, presentation));
    }
}
