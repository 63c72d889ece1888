package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.internal.lexical.WhiteSpace;
import dev.phrasebook.internal.mathml.syntax.Ci;
import dev.phrasebook.internal.mathml.syntax.Cn;
import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.internal.mathml.syntax.ContentNodes;
import dev.phrasebook.internal.mathml.syntax.NameToken;
import dev.phrasebook.internal.mathml.syntax.ParallelMarkup;
import dev.phrasebook.internal.mathml.syntax.Presentation;
import dev.phrasebook.internal.mathml.syntax.PresentationMarkup;
import dev.phrasebook.internal.mathml.syntax.Tag;
import dev.phrasebook.model.Foreign;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the names that must not clash with others in a formula: those of identifiers that hold presentation markup,
 * and that of the unspecified set over which a condition ranges. The writer also runs this class on its own markup, to
 * learn which names a reader will choose.
 */
public final class FormulaNames {

    private final Namer variables = new Namer();
    private final Namer symbols = new Namer();
    private final Set<String> used = new HashSet<>();

    /**
     * Collects the names in the given trees.
     *
     * @param revision maps each node to the node to use in its place, or to null to skip it
     */
    public FormulaNames(List<ContentNode> roots, Function<ContentNode, @Nullable ContentNode> revision) {
        // Reserve all plain names first, so that presentation is never given a name that occurs later.
        List<Runnable> namings = new ArrayList<>();
        for (ContentNode root : roots) {
            ContentNodes.walk(root, given -> {
                ContentNode node = revision.apply(given);
                return node == null ? List.of() : survey(node, namings);
            });
        }
        namings.forEach(Runnable::run);
    }

    /** Returns the token's text, with white space collapsed unless it has {@code xml:space="preserve"}. */
    static String nameOf(NameToken token) {
        boolean exact = "preserve".equals(token.tag().attribute(XMLConstants.XML_NS_URI, "space"));
        return exact ? token.text() : WhiteSpace.collapse(token.text());
    }

    public String variableName(Foreign presentation) {
        return variables.name(presentation);
    }

    public String symbolName(Foreign presentation) {
        return symbols.name(presentation);
    }

    /** Returns the first of R, R1, R2 and so on that the formula does not use. */
    public String unspecifiedSet() {
        String name = "R";
        for (int suffix = 1; used.contains(name); suffix++) {
            name = "R" + suffix;
        }
        return name;
    }

    /** Records the names in a node, and returns the children that are read as expressions. */
    private List<ContentNode> survey(ContentNode node, List<Runnable> namings) {
        Tag tag = node.tag();
        used.add(tag.token("type"));
        if (node instanceof Presentation presentation) {
            notePresentation(PresentationMarkup.of(presentation), variables, namings);
            return List.of();
        }
        if (node instanceof Cn number) {
            number.parts().stream()
                    .map(part -> WhiteSpace.collapse(part.text()))
                    .filter(text -> !Numerals.isDecimal(text))
                    .forEach(this::noteVariable);
        } else if (node instanceof NameToken token
                && (token instanceof Ci || (tag.attribute("cd") == null && tag.attribute("definitionURL") == null))) {
            noteToken(token, namings);
        }
        List<ContentNode> children = node.children();
        return node instanceof ParallelMarkup ? children.subList(1, children.size()) : children;
    }

    private void noteToken(NameToken token, List<Runnable> namings) {
        Foreign presentation = token.presentation();
        if (presentation != null) {
            notePresentation(presentation, token instanceof Ci ? variables : symbols, namings);
        } else if (token instanceof Ci) {
            noteVariable(nameOf(token));
        } else {
            symbols.taken.add(nameOf(token));
        }
    }

    private void notePresentation(Foreign presentation, Namer namer, List<Runnable> namings) {
        used.add(PresentationMarkup.name(presentation));
        namings.add(() -> namer.name(presentation));
    }

    private void noteVariable(String name) {
        variables.taken.add(name);
        used.add(name);
    }

    /** Names presentation markup by its text. Equal markup gets the same name, and a clash gets a suffix: x, x_1. */
    private static final class Namer {
        final Set<String> taken = new HashSet<>();
        private final Map<Foreign, String> given = new HashMap<>();
        private final Map<String, Integer> lastSuffix = new HashMap<>();

        String name(Foreign presentation) {
            return given.computeIfAbsent(presentation, unnamed -> {
                String text = PresentationMarkup.name(presentation);
                String name = text;
                while (!taken.add(name)) {
                    name = text + "_" + lastSuffix.merge(text, 1, Integer::sum);
                }
                return name;
            });
        }
    }
}
