package dev.phrasebook.internal.mathml.syntax;

import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.xml.Element;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The marks and spaces of the sentence around a formula, which authors put beside it in its {@code <math>}. */
public final class Punctuation {
    /** An exclamation mark may be a factorial. */
    private static final Pattern MARKS = Pattern.compile("[.,;:?…。，、．；：？\\s\\p{Z}\\u200B]*+");

    private static final Set<String> HOLDERS = Set.of("mo", "mtext", "mi", "mspace", "mrow", "mstyle");

    private Punctuation() {}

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

    /** Text that stands directly in a {@code <math>} as the {@code <mtext>} that it should be, or null if it is no punctuation. */
    public static @Nullable Element fromLooseText(String text) {
        return MARKS.matcher(text).matches() ? Element.mathml("mtext").setText(WhiteSpace.collapse(text)) : null;
    }
}
