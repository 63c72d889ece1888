package dev.phrasebook.model;

import dev.phrasebook.model.SerialForm.Tag;
import dev.phrasebook.model.internal.DeepStack;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/** Writes the bytes of a {@link SerialForm}. */
final class SerialWriter implements ExprVisitor<SerialWriter> {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    /** The index of each distinct node written so far. */
    private final Map<Expr<?>, Integer> indexes = new HashMap<>();

    static byte[] write(Expr<?> root) {
        SerialWriter writer = new SerialWriter().count(SerialForm.VERSION);
        return DeepStack.call(root.depth(), () -> writer.node(root)).out.toByteArray();
    }

    private SerialWriter node(Expr<?> node) {
        Integer earlier = indexes.get(node);
        if (earlier != null) {
            return tag(Tag.EARLIER).count(earlier);
        }
        for (Expr<?> part : node.parts) {
            node(part);
        }
        indexes.put(node, indexes.size());
        return node.accept(this);
    }

    @Override
    public SerialWriter visitInteger(IntegerValue node) {
        return tag(Tag.INTEGER).bytes(node.value().toByteArray());
    }

    @Override
    public SerialWriter visitFloat(FloatValue node) {
        tag(Tag.FLOAT)
                .out
                .writeBytes(ByteBuffer.allocate(Double.BYTES)
                        .putDouble(node.value())
                        .array());
        return this;
    }

    @Override
    public SerialWriter visitString(StringValue node) {
        return tag(Tag.STRING).text(node.value());
    }

    @Override
    public SerialWriter visitBytes(BytesValue node) {
        return tag(Tag.BYTES).bytes(node.value());
    }

    @Override
    public SerialWriter visitVariable(Variable<?> node) {
        return tag(Tag.VARIABLE).text(node.name());
    }

    @Override
    public SerialWriter visitSymbol(Symbol<?> node) {
        SerialWriter start = node.base().equals(Symbol.STANDARD_BASE)
                ? tag(Tag.STANDARD_SYMBOL)
                : tag(Tag.SYMBOL).text(node.base());
        return start.text(node.dictionary()).text(node.name());
    }

    @Override
    public SerialWriter visitReference(Reference node) {
        return tag(Tag.REFERENCE).text(node.href());
    }

    @Override
    public SerialWriter visitForeign(Foreign node) {
        tag(Tag.FOREIGN).text(node.encoding()).count(node.content().size());
        for (Markup step : node.content()) {
            if (step instanceof Markup.Start start) {
                tag(Tag.MARKUP_START)
                        .text(start.namespace())
                        .text(start.name())
                        .count(start.attributes().size());
                start.attributes()
                        .forEach(one -> text(one.namespace())
                                .text(one.prefix())
                                .text(one.name())
                                .text(one.value()));
            } else if (step instanceof Markup.Text part) {
                tag(Tag.MARKUP_TEXT).text(part.text());
            } else {
                tag(Tag.MARKUP_END);
            }
        }
        return this;
    }

    @Override
    public SerialWriter visitApplication(Application<?> node) {
        return tag(Tag.APPLICATION).count(node.parts.length);
    }

    @Override
    public SerialWriter visitBinding(Binding<?> node) {
        return tag(Tag.BINDING).count(node.parts.length);
    }

    @Override
    public SerialWriter visitAttribution(Attribution<?> node) {
        return tag(Tag.ATTRIBUTION).count(node.parts.length);
    }

    @Override
    public SerialWriter visitError(ErrorObject node) {
        return tag(Tag.ERROR).count(node.parts.length);
    }

    @SuppressWarnings("EnumOrdinal") // A stored sample in the tests pins the order.
    private SerialWriter tag(Tag tag) {
        return count(tag.ordinal());
    }

    /** Writes a variable-length integer. */
    private SerialWriter count(int count) {
        int rest = count;
        for (; rest >= 0x80; rest >>>= 7) {
            out.write(rest | 0x80);
        }
        out.write(rest);
        return this;
    }

    private SerialWriter bytes(byte[] bytes) {
        count(bytes.length).out.writeBytes(bytes);
        return this;
    }

    private SerialWriter text(String text) {
        count(text.length());
        for (int i = 0; i < text.length(); i++) {
            count(text.charAt(i));
        }
        return this;
    }
}
