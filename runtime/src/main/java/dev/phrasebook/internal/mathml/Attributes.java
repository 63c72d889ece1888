package dev.phrasebook.internal.mathml;

import dev.phrasebook.cd.mathmlattr.ForeignAttribute;
import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Markup;
import dev.phrasebook.model.StringValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Rewrite: attributes, and Rewrite: ci type annotation, in both directions. */
public final class Attributes {
    /** Those that {@code mathmlattr} has a key for, in the order in which they are kept. */
    private static final List<String> NAMED = List.of("class", "style", "definitionURL", "other");

    private static final Comparator<Markup.Attribute> ORDER = Comparator.comparingInt(Attributes::rank)
            .thenComparing(Markup.Attribute::namespace)
            .thenComparing(Markup.Attribute::name);

    private Attributes() {}

    /** Whether it only serves sharing or parallel markup. */
    public static boolean isLink(Markup.Attribute attribute) {
        return attribute.namespace().isEmpty()
                && (attribute.name().equals("id") || attribute.name().equals("xref"));
    }

    public static boolean isXmlSpace(Markup.Attribute attribute) {
        return attribute.name().equals("space") && attribute.namespace().equals(XMLConstants.XML_NS_URI);
    }

    /** The attributes that no rule has used, in an order that does not depend on the document's. */
    public static List<Attribution.Pair> toPairs(List<Markup.Attribute> attributes, Set<String> used) {
        if (attributes.isEmpty()) {
            return List.of();
        }
        List<Markup.Attribute> left = new ArrayList<>(attributes.size());
        for (Markup.Attribute attribute : attributes) {
            if (!isLink(attribute)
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

    /** The attributes that are read as exactly these pairs, or null if there are none such. */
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
            return new Attribution.Pair(Exprs.symbol("mathmlattr", attribute.name()), value);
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
