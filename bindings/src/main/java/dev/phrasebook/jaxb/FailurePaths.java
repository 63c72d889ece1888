package dev.phrasebook.jaxb;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Dialect;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.Position;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSSerializer;

/**
 * Adds the path of the faulty element, such as {@code math/apply/cn[2]}, to an exception. A DOM has no positions, so
 * the formula is printed and parsed again to find the element. A line number in that text would mislead, since JAXB
 * drops the line breaks between elements.
 */
final class FailurePaths {
    /** Matches a start tag in group 1. The other alternatives skip markup in which a {@code <} starts no element. */
    private static final Pattern START_TAG = Pattern.compile("(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|(<)[^/]");

    /** A longer path keeps only its last steps, so that it does not bury the reason. */
    private static final int MOST_STEPS = 20;

    private FailurePaths() {}

    /**
     * Returns the failure with its element's path, or unchanged if the printed formula does not fail in the same way.
     */
    static PhrasebookException located(
            PhrasebookException failure, Element formula, Phrasebook phrasebook, DOMImplementationLS dom) {
        LSSerializer printer = dom.createLSSerializer();
        printer.getDomConfig().setParameter("xml-declaration", false);
        printer.setNewLine("\n");
        String text = printer.writeToString(formula);
        try {
            phrasebook.toBuilder()
                    .from(phrasebook.dialect() == Dialect.MATHML2 ? Dialect.MATHML2 : Dialect.AUTO)
                    .onWarning(repeatedWarning -> {})
                    .build()
                    .read(text);
        } catch (PhrasebookException again) {
            if (withoutRemedy(again).equals(withoutRemedy(failure))) {
                String path = pathOf(elementAt(offsetOf(again.position(), text), text, formula), formula);
                return new PhrasebookException(new Diagnostic(new Position(path, 0, 0, -1), failure.reason()), null);
            }
        }
        return failure;
    }

    /**
     * Returns the reason without the advice after its semicolon, which the readers of text and of a DOM may word
     * differently.
     */
    private static String withoutRemedy(PhrasebookException failure) {
        return failure.reason().split("; ", 2)[0];
    }

    private static int offsetOf(Position place, String text) {
        int lineStart = 0;
        for (int line = 1; line < place.line(); line++) {
            lineStart = text.indexOf('\n', lineStart) + 1;
        }
        return lineStart + place.column() - 1;
    }

    /** Returns the last element whose start tag is at or before the offset in the printed text. */
    private static Node elementAt(int offset, String text, Element formula) {
        long started = START_TAG
                .matcher(text)
                .results()
                .filter(markup -> markup.group(1) != null && markup.start() <= offset)
                .count();
        // The list of descendants leaves out the root, and is counted from 0.
        Node found = started < 2 ? null : formula.getElementsByTagName("*").item((int) started - 2);
        return found == null ? formula : found;
    }

    private static String pathOf(Node element, Element formula) {
        Deque<String> steps = new ArrayDeque<>();
        for (Node step = element; !step.isSameNode(formula); step = step.getParentNode()) {
            if (steps.size() == MOST_STEPS) {
                steps.push("...");
                break;
            }
            int place = 1;
            for (Node earlier = step.getPreviousSibling(); earlier != null; earlier = earlier.getPreviousSibling()) {
                place += earlier.getNodeName().equals(step.getNodeName()) ? 1 : 0;
            }
            steps.push(step.getNodeName() + (place == 1 ? "" : "[" + place + "]"));
        }
        steps.push(formula.getTagName());
        return String.join("/", steps);
    }
}
