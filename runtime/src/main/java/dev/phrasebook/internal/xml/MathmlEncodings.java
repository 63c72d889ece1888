package dev.phrasebook.internal.xml;

import dev.phrasebook.model.Foreign;

/** The values of the attribute {@code encoding} on MathML's annotations that have a special meaning. */
public final class MathmlEncodings {
    public static final String CONTENT = "MathML-Content";
    public static final String PRESENTATION = "MathML-Presentation";

    public static final String OPENMATH = "OpenMath";
    public static final String PLAIN_TEXT = "text/plain";

    private MathmlEncodings() {}

    public static boolean isContent(String encoding) {
        return encoding.equals(CONTENT) || encoding.equals("application/mathml-content+xml");
    }

    /** Whether the content is elements of Presentation MathML. */
    public static boolean holdsPresentation(Foreign content) {
        String encoding = content.encoding();
        return (encoding.equals(PRESENTATION) || encoding.equals("application/mathml-presentation+xml"))
                && content.hasElements();
    }
}
