package dev.phrasebook.internal.mathml;

import dev.phrasebook.internal.core.Numerals;
import dev.phrasebook.internal.core.WhiteSpace;
import dev.phrasebook.internal.mathml.syntax.ElementNames;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.model.Foreign;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;

/**
 * The names that depend on a whole formula: those of identifiers that hold presentation, and that of the
 * set over which a condition ranges. The writer runs this on its own markup, to learn what a reader will get.
 */
public final class Identifiers {
    private static final Pattern UNSPECIFIED_SET = Pattern.compile("R([1-9]\\d*)?");

    private final Namer variables = new Namer();
    private final Namer symbols = new Namer();
    private final Set<String> used = new HashSet<>();

    /**
     * Surveys markup.
     *
     * @param ignored elements that are to count as absent
     */
    public Identifiers(List<Element> roots, Set<Element> ignored) {
        List<Runnable> namings = new ArrayList<>();
        Set<Element> unread = new HashSet<>(ignored);
        Set<Element> parallelContent = new HashSet<>();
        for (Element root : roots) {
            root.walk(element -> {
                if (unread.contains(element)) {
                    return false;
                }
                used.add(element.token("type"));
                Element content = element.is("semantics") ? Annotations.contentAnnotation(element) : null;
                if (content != null) {
                    unread.add(element.child(0));
                    parallelContent.add(content);
                }
                return element.name().startsWith("annotation")
                        ? parallelContent.contains(element) || Annotations.holdsObject(element)
                        : survey(element, namings);
            });
        }
        namings.forEach(Runnable::run);
    }

    /** Notes an element, and says whether to look inside it. */
    private boolean survey(Element element, List<Runnable> namings) {
        boolean symbol = element.is("csymbol");
        if (symbol && (element.attribute("cd") != null || element.attribute("definitionURL") != null)) {
            return false;
        }
        Namer namer = symbol ? symbols : variables;
        Foreign presentation = ElementNames.isPresentation(element.name())
                ? Presentation.around(element)
                : symbol || element.is("ci") ? Presentation.inside(element) : null;
        if (presentation != null) {
            used.add(Presentation.name(presentation));
            namings.add(() -> namer.name(presentation));
        } else if (symbol || element.is("ci") || element.is("cn")) {
            for (String name : plainNames(element)) {
                namer.taken.add(name);
                used.add(symbol ? "" : name);
            }
        } else {
            return true;
        }
        return false;
    }

    private static List<String> plainNames(Element token) {
        if (!token.is("cn")) {
            return List.of(name(token));
        }
        return Stream.concat(Stream.of(token.text()), token.children().stream().map(Element::tail))
                .map(WhiteSpace::collapse)
                .filter(text -> !Numerals.isDecimal(text))
                .toList();
    }

    /** The text of a token, trimmed unless it asks to keep its spaces. */
    public static String name(Element token) {
        boolean exact = "preserve".equals(token.attribute(XMLConstants.XML_NS_URI, "space"));
        return exact ? token.text() : WhiteSpace.collapse(token.text());
    }

    public String variableName(Foreign presentation) {
        return variables.name(presentation);
    }

    public String symbolName(Foreign presentation) {
        return symbols.name(presentation);
    }

    /** The first of R, R1, R2 and so on that the formula does not use. */
    public String unspecifiedSet() {
        String name = "R";
        for (int suffix = 1; used.contains(name); suffix++) {
            name = "R" + suffix;
        }
        return name;
    }

    public static boolean mightBeUnspecifiedSet(String name) {
        return UNSPECIFIED_SET.matcher(name).matches();
    }

    /** The same presentation gets the same name, and a different one a different name. */
    private static final class Namer {
        final Set<String> taken = new HashSet<>();
        private final Map<Foreign, String> given = new HashMap<>();
        private final Map<String, Integer> lastSuffix = new HashMap<>();

        String name(Foreign presentation) {
            return given.computeIfAbsent(presentation, unnamed -> {
                String text = Presentation.name(presentation);
                String name = text;
                while (!taken.add(name)) {
                    name = text + "_" + lastSuffix.merge(text, 1, Integer::sum);
                }
                return name;
            });
        }
    }
}
