package dev.phrasebook.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Removes indentation from foreign content, so that the same XML compares equal however it was laid out. */
final class MarkupLayout {
    /** The namespaces in which white space between elements has no meaning. */
    private static final Set<String> FREELY_INDENTED =
            Set.of("http://www.w3.org/1998/Math/MathML", "http://www.openmath.org/OpenMath");

    private MarkupLayout() {}

    /** Joins adjacent text, drops white space that is only layout, and checks that the tags are balanced. */
    static List<Markup> normalize(List<? extends Markup> content) {
        List<Markup> kept = new ArrayList<>();
        Deque<Markup.Start> open = new ArrayDeque<>();
        StringBuilder text = new StringBuilder();
        Markup previous = null;
        for (Markup step : content) {
            if (step instanceof Markup.Text part) {
                text.append(part.text());
                continue;
            }
            if (step instanceof Markup.End && open.isEmpty()) {
                throw new IllegalArgumentException("foreign content has an end tag with no start tag");
            }
            keep(text, isLayout(open.peek(), previous, step), kept);
            if (step instanceof Markup.Start start) {
                open.push(start);
            } else {
                open.pop();
            }
            kept.add(step);
            previous = step;
        }
        if (!open.isEmpty()) {
            throw new IllegalArgumentException(
                    "foreign content leaves <" + open.getFirst().name() + "> open");
        }
        keep(text, previous != null, kept);
        return List.copyOf(kept);
    }

    /**
     * Returns whether white space between two tags would be only layout. It is not if it is all that an element holds,
     * as in {@code <mtext> </mtext>}.
     */
    private static boolean isLayout(Markup.@Nullable Start parent, @Nullable Markup previous, Markup next) {
        if (parent == null) {
            return previous == null
                    || (next instanceof Markup.Start start && FREELY_INDENTED.contains(start.namespace()));
        }
        boolean wholeContent = previous instanceof Markup.Start && next instanceof Markup.End;
        return !wholeContent && FREELY_INDENTED.contains(parent.namespace());
    }

    /** Moves the collected text to {@code kept}, unless it is empty, or is white space that is only layout. */
    private static void keep(StringBuilder text, boolean layout, List<Markup> kept) {
        if (!text.isEmpty() && !(layout && text.chars().allMatch(c -> " \t\r\n".indexOf(c) >= 0))) {
            kept.add(new Markup.Text(text.toString()));
        }
        text.setLength(0);
    }
}
