package dev.phrasebook.internal.document;

import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.xml.XmlParser;
import dev.phrasebook.model.Expr;
import java.io.StringReader;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads the markup of one formula by itself, with the namespaces that it has in its document. Editing uses it to check
 * that changed markup means what was intended.
 */
final class FragmentReader {
    private final MarkupReaders readers;

    FragmentReader(MarkupReaders readers) {
        this.readers = readers;
    }

    /**
     * Returns the formula, or null if the markup cannot be read by itself, as when it uses an entity of the document.
     *
     * @param declarations the inherited {@code xmlns} and {@code cdbase} attributes, with their values still escaped
     * @param namespaces gives the namespace of any other prefix, or "" if it has none
     */
    @Nullable
    Expr<?> read(
            String markup, boolean isOpenMath, Map<String, String> declarations, UnaryOperator<String> namespaces) {
        String name = prefixBefore(markup, markup.indexOf(':'))
                        .filter(prefix -> markup.startsWith("<" + prefix + ":"))
                        .map(prefix -> prefix + ":")
                        .orElse("")
                + "math";
        StringBuilder document = new StringBuilder("<").append(name);
        withPrefixesIn(markup, declarations, namespaces)
                .forEach((attribute, value) -> document.append(' ')
                        .append(attribute)
                        .append("=\"")
                        .append(value)
                        .append('"'));
        document.append('>').append(markup).append("</").append(name).append('>');
        try {
            XmlParser parser = readers.parser(new StringReader(document.toString()), 0);
            parser.next();
            Expr<?> formula = isOpenMath ? openMath(parser) : mathml(parser);
            parser.close();
            return formula;
        } catch (Fault unreadable) {
            return null;
        }
    }

    private Expr<?> openMath(XmlParser parser) {
        InheritedBase base = new InheritedBase();
        base.enter(parser.cursor().getAttributeValue(null, InheritedBase.ATTRIBUTE));
        parser.next();
        return readers.openMath(base.applyTo(parser.element()));
    }

    private @Nullable Expr<?> mathml(XmlParser parser) {
        FormulaSource.Found found = readers.mathml().math(parser, () -> {}).next();
        return found == null ? null : found.conversion().get();
    }

    /**
     * Adds a declaration for each prefix that the markup may use. The parser cannot list the prefixes in scope, so
     * every name before a colon is looked up.
     */
    private static Map<String, String> withPrefixesIn(
            String markup, Map<String, String> declarations, UnaryOperator<String> namespaces) {
        Set<String> prefixes = new HashSet<>(List.of(""));
        for (int colon = markup.indexOf(':'); colon >= 0; colon = markup.indexOf(':', colon + 1)) {
            prefixBefore(markup, colon).ifPresent(prefixes::add);
        }
        prefixes.removeAll(List.of("xml", "xmlns"));
        Map<String, String> all = new TreeMap<>(declarations);
        for (String prefix : prefixes) {
            String namespace = namespaces.apply(prefix);
            if (!namespace.isEmpty()) {
                all.putIfAbsent(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace.replace("&", "&amp;"));
            }
        }
        return all;
    }

    private static Optional<String> prefixBefore(String markup, int colon) {
        int start = colon;
        while (start > 0 && markup.charAt(start - 1) > ' ' && "<>/\"':".indexOf(markup.charAt(start - 1)) < 0) {
            start--;
        }
        return start < colon ? Optional.of(markup.substring(start, colon)) : Optional.empty();
    }
}
