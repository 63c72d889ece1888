package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.mathmlattr.ForeignAttribute;
import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.internal.mathml.syntax.PresentationMarkup;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Markup;
import dev.phrasebook.model.StringValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * Converts XML attributes to attribution pairs and back: {@code <ci class="a">x</ci>} is x with
 * {@code mathmlattr.class -> "a"}. See "Rewrite: attributes" in appendix F of MathML 4.
 */
public final class AttributeRules {
    /** The attributes that have their own key in {@code mathmlattr}, in the order of their pairs. */
    private static final List<BundledSymbol> KEYS = List.of(
            BundledSymbol.MATHMLATTR_CLASS,
            BundledSymbol.MATHMLATTR_STYLE,
            BundledSymbol.MATHMLATTR_DEFINITION_URL,
            BundledSymbol.MATHMLATTR_OTHER);

    private static final List<String> NAMED =
            KEYS.stream().map(BundledSymbol::symbolName).toList();

    /**
     * Sorts attributes by {@link #KEYS}, then namespace, then name. It avoids {@code Comparator.comparing}, which would
     * slow every start: those lambdas are serializable, so a class-data archive cannot hold them.
     */
    private static final Comparator<Markup.Attribute> ORDER = (one, other) -> {
        int order = Integer.compare(rank(one), rank(other));
        order = order != 0 ? order : one.namespace().compareTo(other.namespace());
        return order != 0 ? order : one.name().compareTo(other.name());
    };

    private AttributeRules() {}

    private static boolean isXmlSpace(Markup.Attribute attribute) {
        return attribute.name().equals("space") && attribute.namespace().equals(XMLConstants.XML_NS_URI);
    }

    /**
     * Converts attributes to pairs, in a canonical order. Skips {@code id}, {@code xref} and {@code xml:space}.
     *
     * @param used the names of further attributes to skip, because a rule has consumed them
     */
    static List<Attribution.Pair> toPairs(List<Markup.Attribute> attributes, Set<String> used) {
        if (attributes.isEmpty()) {
            return List.of();
        }
        List<Markup.Attribute> left = new ArrayList<>(attributes.size());
        for (Markup.Attribute attribute : attributes) {
            if (!PresentationMarkup.isLink(attribute)
                    && !isXmlSpace(attribute)
                    && !(attribute.namespace().isEmpty() && used.contains(attribute.name()))) {
                left.add(attribute);
            }
        }
        left.sort(ORDER);
        List<Attribution.Pair> pairs = new ArrayList<>(left.size());
        for (Markup.Attribute attribute : left) {
            pairs.add(toPair(attribute));
        }
        return pairs;
    }

    /** Returns the attributes that would be read as exactly these pairs, or null if no attributes would. */
    public static @Nullable List<Markup.Attribute> fromPairs(List<Attribution.Pair> pairs) {
        List<Markup.Attribute> attributes = new ArrayList<>(pairs.size());
        for (Attribution.Pair pair : pairs) {
            Markup.Attribute attribute = fromPair(pair);
            if (attribute == null) {
                return null;
            }
            attributes.add(attribute);
        }
        return XmlSyntax.canBeWritten(attributes)
                        && toPairs(attributes, Set.of()).equals(pairs)
                ? attributes
                : null;
    }

    private static Attribution.Pair toPair(Markup.Attribute attribute) {
        StringValue value = Literals.string(attribute.value());
        if (rank(attribute) < NAMED.size()) {
            return new Attribution.Pair(KEYS.get(rank(attribute)).symbol(), value);
        }
        return new Attribution.Pair(
                Mathmlattr.FOREIGN,
                Mathmlattr.foreignAttribute(
                        Literals.string(attribute.namespace()),
                        Literals.string(attribute.prefix()),
                        Literals.string(attribute.name()),
                        value));
    }

    private static Markup.@Nullable Attribute fromPair(Attribution.Pair pair) {
        if (pair.value() instanceof StringValue value) {
            return new Markup.Attribute("", "", pair.key().name(), value.value());
        }
        if (pair.value() instanceof ForeignAttribute foreign
                && foreign.namespace() instanceof StringValue namespace
                && foreign.prefix() instanceof StringValue prefix
                && foreign.localName() instanceof StringValue name
                && foreign.value() instanceof StringValue value) {
            return new Markup.Attribute(namespace.value(), prefix.value(), name.value(), value.value());
        }
        return null;
    }

    private static int rank(Markup.Attribute attribute) {
        int named = attribute.namespace().isEmpty() ? NAMED.indexOf(attribute.name()) : -1;
        return named < 0 ? NAMED.size() : named;
    }
}
