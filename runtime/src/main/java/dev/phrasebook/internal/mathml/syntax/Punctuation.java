package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.xml.Element;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Recognizes the punctuation and spaces of the surrounding sentence, which authors often put inside a {@code <math>}
 * beside the formula.
 */
public final class Punctuation {
    /** Omits the exclamation mark, which may be a factorial. */
    private static final Pattern MARKS = Pattern.compile("[.,;:?…。，、．；：？\\s\\p{Z}\\u200B]*+");

    private static final Set<String> HOLDERS = Set.of("mo", "mtext", "mi", "mspace", "mrow", "mstyle");

    private Punctuation() {}

    /** Returns whether the child is presentation markup that holds only punctuation and spaces. */
    public static boolean isPunctuation(ParsedFormula child) {
        if (!(child.markup() instanceof Presentation presentation)) {
            return false;
        }
        AtomicBoolean only = new AtomicBoolean(true);
        presentation.element().walk(element -> {
            only.compareAndSet(
                    true,
                    HOLDERS.contains(element.name())
                            && MARKS.matcher(element.text() + element.tail().strip())
                                    .matches());
            return only.get();
        });
        return only.get();
    }

    /**
     * Wraps text that stands directly in a {@code <math>} in an {@code <mtext>}. Returns null if it is not punctuation.
     */
    public static @Nullable Element fromLooseText(String text) {
        return MARKS.matcher(text).matches() ? Element.mathml("mtext").setText(WhiteSpace.collapse(text)) : null;
    }
}
