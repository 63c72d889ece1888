package dev.phrasebook.internal.mathml;

import dev.phrasebook.internal.mathml.syntax.ElementNames;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.MathmlEncodings;
import dev.phrasebook.internal.xml.OpenMathElements;
import org.jspecify.annotations.Nullable;

/** What the parts of {@code <semantics>} are, as far as both reading and writing must agree on it. */
public final class Annotations {

    public static final String PLAIN_TEXT = "text/plain";

    private Annotations() {}

    public static boolean hasKey(Element annotation) {
        return !annotation.token("name").isEmpty()
                || !annotation.token("definitionURL").isEmpty();
    }

    /** Keyed Content MathML is an object. */
    public static boolean holdsObject(Element annotation) {
        return annotation.is("annotation-xml")
                && hasKey(annotation)
                && MathmlEncodings.isContent(annotation.token("encoding"))
                && !annotation.children().isEmpty();
    }

    /** When presentation comes first, the annotation that holds the content, or null. */
    public static @Nullable Element contentAnnotation(Element semantics) {
        if (semantics.children().isEmpty()
                || !ElementNames.isPresentation(semantics.child(0).name())) {
            return null;
        }
        for (Element annotation : semantics.children()) {
            String key = annotation.token("name");
            boolean saysTheSame =
                    !hasKey(annotation) || key.equals("alternate-representation") || key.equals("contentequiv");
            if (annotation.is("annotation-xml")
                    && saysTheSame
                    && !annotation.children().isEmpty()
                    && holdsContent(annotation)) {
                return annotation;
            }
        }
        return null;
    }

    /** The one element in an annotation, without any {@code <math>} around it. */
    public static Element contentOf(Element annotation) {
        Element child = annotation.onlyChild();
        return child.is("math") ? child.onlyChild() : child;
    }

    private static boolean holdsContent(Element annotation) {
        Element first = annotation.child(0);
        String name =
                first.is("math") && !first.children().isEmpty() ? first.child(0).name() : first.name();
        return MathmlEncodings.isContent(annotation.token("encoding"))
                || ElementNames.isContent(name)
                || OpenMathElements.includes(name);
    }
}
