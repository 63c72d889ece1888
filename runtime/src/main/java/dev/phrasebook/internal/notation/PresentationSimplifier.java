package dev.phrasebook.internal.notation;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.model.Foreign;
import java.util.List;

/** Rewrites the Presentation MathML that neither browsers nor boxes support, using simpler elements. */
public final class PresentationSimplifier {
    private PresentationSimplifier() {}

    /**
     * Returns the markup as a tree in which {@code mathvariant} is copied down to the tokens, {@code <maction>} is its
     * selected child, a radical {@code <menclose>} is {@code <msqrt>}, and stacks of digits are tables.
     */
    public static Element simplified(Foreign presentation, Limits limits) {
        Element content = ForeignContent.toElement(presentation, limits);
        content.walk(element -> {
            simplify(element);
            return true;
        });
        return content;
    }

    private static void simplify(Element element) {
        String variant = element.token("mathvariant");
        for (Element child : element.children()) {
            if (!variant.isEmpty() && child.attribute("mathvariant") == null) {
                child.addAttribute("mathvariant", variant);
            }
        }
        if (element.is("menclose") && element.token("notation").equals("radical")) {
            element.rename(element.namespace(), "msqrt");
        } else if (element.is("maction") && !element.children().isEmpty()) {
            String selection = element.token("selection");
            int chosen = selection.matches("[1-9]\\d{0,5}") ? Integer.parseInt(selection) : 1;
            element.rename(element.namespace(), "mrow")
                    .setChildren(
                            List.of(element.child(chosen <= element.children().size() ? chosen - 1 : 0)));
        } else if (element.is("mstack") || element.is("mlongdiv") || element.is("msgroup")) {
            element.rename(element.namespace(), "mtable")
                    .setChildren(element.children().stream()
                            .map(PresentationSimplifier::asRow)
                            .toList());
        }
    }

    private static Element asRow(Element line) {
        Element content = line.is("msline") ? line.sibling("mtext").setText("———") : line.setTail("");
        return line.sibling("mtr").add(line.sibling("mtd").add(content));
    }
}
