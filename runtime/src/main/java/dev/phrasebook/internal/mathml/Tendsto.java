package dev.phrasebook.internal.mathml;

import dev.phrasebook.cd.mathmlkeys.Mathmlkeys;
import dev.phrasebook.internal.core.WhiteSpace;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.internal.xml.MathmlEncodings;
import dev.phrasebook.model.AttributedVariable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Markup;
import dev.phrasebook.model.Variables;
import org.jspecify.annotations.Nullable;

/** Rewrite: tendsto. The element has no symbol, so it is an identifier that is annotated with it. */
public final class Tendsto {
    private Tendsto() {}

    /** The object for {@code <tendsto type="..."/>}; the type may be empty. */
    public static Expr<?> of(String type) {
        return Variables.any("tendsto")
                .with(
                        Mathmlkeys.ALTERNATE_REPRESENTATION,
                        ForeignContent.around(element(type), MathmlEncodings.CONTENT));
    }

    public static Element element(String type) {
        Element element = Element.mathml("tendsto");
        return type.isEmpty() ? element : element.addAttribute("type", type);
    }

    /** The type if the object is a tendsto, and otherwise null. */
    public static @Nullable String typeOf(Expr<?> expr) {
        if (expr instanceof AttributedVariable<?> variable
                && variable.name().equals("tendsto")
                && variable.pairs().get(0).value() instanceof Foreign markup
                && markup.hasElements()
                && markup.content().get(0) instanceof Markup.Start tag) {
            String type = tag.attributes().isEmpty()
                    ? ""
                    : WhiteSpace.collapse(tag.attributes().get(0).value());
            return of(type).equals(expr) ? type : null;
        }
        return null;
    }
}
