package dev.phrasebook.model;

import dev.phrasebook.cd.mathmlattr.ForeignAttribute;
import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Implements {@link Expr#toString()}, without recursion. The visit of a leaf returns its text. The visit of a compound
 * object pushes its children and punctuation on a stack, in reverse order, and returns the empty string.
 */
final class PrefixNotation implements ExprVisitor<String> {
    private static final long NODE_LIMIT = 10_000_000;
    private static final int SHOWN_PAST_LIMIT = 1_000;

    /** Objects and punctuation that are still to be shown. */
    private final Deque<Object> pending = new ArrayDeque<>();

    static String of(Expr<?> root) {
        return root.size() > NODE_LIMIT
                ? of(root, SHOWN_PAST_LIMIT) + " (past the limit of " + NODE_LIMIT + " nodes)"
                : of(root, Integer.MAX_VALUE);
    }

    /** Returns the text, cut off with "..." after the first token that takes it past the given length. */
    static String of(Expr<?> root, int length) {
        PrefixNotation notation = new PrefixNotation();
        notation.pending.push(root);
        StringBuilder text = new StringBuilder();
        while (!notation.pending.isEmpty()) {
            if (text.length() > length) {
                return text + "...";
            }
            Object next = notation.pending.pop();
            text.append(next instanceof Expr<?> expr ? expr.accept(notation) : next);
        }
        return text.toString();
    }

    @Override
    public String visitInteger(IntegerValue node) {
        return node.value().toString();
    }

    @Override
    public String visitFloat(FloatValue node) {
        return Double.toString(node.value());
    }

    @Override
    public String visitString(StringValue node) {
        return '"'
                + node.value()
                        .replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }

    @Override
    public String visitBytes(BytesValue node) {
        return "%" + Base64.getEncoder().encodeToString(node.value()) + "%";
    }

    @Override
    public String visitVariable(Variable<?> node) {
        return "$" + node.name();
    }

    @Override
    public String visitSymbol(Symbol<?> node) {
        return (node.base().equals(Symbol.STANDARD_BASE) ? "" : "<" + node.base() + ">") + node.dictionary() + "."
                + node.name();
    }

    @Override
    public String visitReference(Reference node) {
        return node.href().startsWith("#") ? node.href() : "##" + node.href() + "##";
    }

    @Override
    public String visitForeign(Foreign node) {
        StringBuilder text = new StringBuilder("`").append(node.encoding()).append(':');
        Deque<String> open = new ArrayDeque<>();
        for (Markup step : node.content()) {
            if (step instanceof Markup.Start start) {
                open.push(start.name());
                text.append('<').append(start.name());
                start.attributes()
                        .forEach(attribute -> text.append(' ')
                                .append(attribute.name())
                                .append("=\"")
                                .append(attribute.value())
                                .append('"'));
                text.append('>');
            } else {
                text.append(step instanceof Markup.Text part ? part.text() : "</" + open.pop() + ">");
            }
        }
        return text.append('`').toString();
    }

    @Override
    public String visitApplication(Application<?> node) {
        return bracket(node.head(), "(", node.arguments(), ")");
    }

    @Override
    public String visitError(ErrorObject node) {
        return bracket(node.symbol(), "!(", node.arguments(), ")");
    }

    @Override
    public String visitBinding(Binding<?> node) {
        pending.push("]");
        pending.push(node.body());
        return bracket(node.binder(), "[", node.variables(), " -> ");
    }

    @Override
    public String visitAttribution(Attribution<?> node) {
        pending.push("}");
        List<Attribution.Pair> pairs = node.pairs();
        for (int i = pairs.size() - 1; i >= 0; i--) {
            Attribution.Pair pair = pairs.get(i);
            String attribute = asXmlAttribute(pair);
            if (attribute != null) {
                pending.push(attribute);
            } else {
                pending.push(pair.value());
                pending.push(" -> ");
                pending.push(pair.key());
            }
            pending.push(i == 0 ? "{" : ", ");
        }
        pending.push(node.target());
        return "";
    }

    /** Formats a pair that holds an XML attribute as {@code cellml:units="mV"}. Returns null for any other pair. */
    private @Nullable String asXmlAttribute(Attribution.Pair pair) {
        if (pair.value() instanceof ForeignAttribute attribute
                && pair.key().equals(Mathmlattr.FOREIGN)
                && attribute.namespace() instanceof StringValue namespace
                && attribute.prefix() instanceof StringValue prefix
                && attribute.localName() instanceof StringValue name
                && attribute.value() instanceof StringValue value) {
            String qualifier = !prefix.value().isEmpty()
                    ? prefix.value() + ":"
                    : namespace.value().isEmpty() ? "" : "<" + namespace.value() + ">";
            return qualifier + name.value() + "=" + visitString(value);
        }
        return null;
    }

    /** Schedules the output of {@code first}, the opener, the items with commas between them, and the closer. */
    private String bracket(Expr<?> first, String opener, List<?> items, String closer) {
        pending.push(closer);
        for (int i = items.size() - 1; i >= 0; i--) {
            pending.push(items.get(i));
            pending.push(i == 0 ? "" : ", ");
        }
        pending.push(opener);
        pending.push(first);
        return "";
    }
}
