package dev.phrasebook.internal.xml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Repairs undeclared namespace prefixes, as in a fragment that was cut out of a larger document. It is given each tag
 * in turn. An element loses such a prefix, and an attribute's prefix is declared with a placeholder namespace.
 */
final class PrefixRepairs {
    /** The start of the placeholder namespace, which ends with the prefix. The real namespace cannot be known. */
    private static final String PLACEHOLDER = "urn:phrasebook:undeclared:";

    private static final Pattern DECLARATION = Pattern.compile("xmlns:(\\S+)");

    private final Consumer<String> warnings;
    private final Set<String> everywhere = new HashSet<>(Set.of("xml", "xmlns"));
    /** For each prefix, how many open elements declare it. */
    private final Map<String, Integer> timesDeclared = new HashMap<>();

    /** For each open element, the prefixes that it declares. */
    private final Deque<List<String>> open = new ArrayDeque<>();

    PrefixRepairs(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Treats the prefixes in an {@code <!ATTLIST>} as declared, since a DTD can declare them as default attributes. */
    void declareEverywhere(String attributeList) {
        DECLARATION.matcher(attributeList).results().forEach(found -> everywhere.add(found.group(1)));
    }

    /** Returns a start or end tag with its prefixes repaired. */
    String repair(String tag) {
        Matcher name = TagRepairs.NAME.matcher(tag);
        if (!name.lookingAt()) {
            return tag;
        }
        boolean start = !tag.startsWith("</");
        String declarations = start ? enter(tag) : "";
        boolean undeclared = name.group(1) != null && !isDeclared(name.group(1));
        if (undeclared && start) {
            warnings.accept("dropped the undeclared prefix " + name.group(1));
        }
        if ((!start || tag.endsWith("/>")) && !open.isEmpty()) {
            open.pop().forEach(prefix -> timesDeclared.merge(prefix, -1, Integer::sum));
        }
        return (undeclared ? tag.substring(0, name.start(1)) + name.group(2) : name.group())
                + declarations
                + tag.substring(name.end());
    }

    /** Records the prefixes that a start tag declares, and returns the declarations to add for its attributes. */
    private String enter(String tag) {
        List<String> names = TagRepairs.ATTRIBUTE
                .matcher(tag)
                .results()
                .map(attribute -> attribute.group(1))
                .filter(name -> name.indexOf(':') > 0)
                .toList();
        List<String> own = names.stream()
                .filter(name -> name.startsWith("xmlns:"))
                .map(name -> name.substring("xmlns:".length()))
                .toList();
        own.forEach(prefix -> timesDeclared.merge(prefix, 1, Integer::sum));
        open.push(own);
        StringBuilder declarations = new StringBuilder();
        for (String prefix : names.stream()
                .map(name -> name.substring(0, name.indexOf(':')))
                .distinct()
                .toList()) {
            if (!isDeclared(prefix)) {
                warnings.accept("gave the undeclared prefix " + prefix + " the namespace " + PLACEHOLDER + prefix);
                declarations.append(" xmlns:" + prefix + "=\"" + PLACEHOLDER + prefix + "\"");
            }
        }
        return declarations.toString();
    }

    private boolean isDeclared(String prefix) {
        return everywhere.contains(prefix) || timesDeclared.getOrDefault(prefix, 0) > 0;
    }
}
