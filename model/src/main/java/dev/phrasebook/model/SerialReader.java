package dev.phrasebook.model;

import dev.phrasebook.model.SerialForm.Tag;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Reads the bytes of a {@link SerialForm}. Damaged bytes cause an unchecked exception. */
final class SerialReader {
    private static final List<Tag> TAGS = List.of(Tag.values());

    private final ByteBuffer in;
    /** The nodes that an {@code EARLIER} tag can refer to, by index. */
    private final List<Expr<?>> distinct = new ArrayList<>();
    /** The nodes that have been read but whose parent has not. */
    private final List<Expr<?>> stack = new ArrayList<>();

    private SerialReader(byte[] bytes) {
        this.in = ByteBuffer.wrap(bytes);
    }

    static Expr<?> read(byte[] bytes) {
        return new SerialReader(bytes).root();
    }

    private Expr<?> root() {
        int version = count();
        if (version != SerialForm.VERSION) {
            throw new IllegalArgumentException("version " + version + " needs a later Phrasebook");
        }
        while (in.hasRemaining()) {
            Tag tag = TAGS.get(count());
            Expr<?> node = node(tag);
            stack.add(node);
            if (tag != Tag.EARLIER) {
                distinct.add(node);
            }
        }
        if (stack.size() != 1) {
            throw new IllegalArgumentException("it holds " + stack.size() + " objects");
        }
        return stack.get(0);
    }

    private Expr<?> node(Tag tag) {
        return switch (tag) {
            case EARLIER -> distinct.get(count());
            case INTEGER -> Literals.integer(new BigInteger(bytes()));
            case FLOAT -> new FloatValue(in.getLong());
            case STRING -> Literals.string(text());
            case BYTES -> new BytesValue(bytes());
            case VARIABLE -> Variables.any(text());
            case STANDARD_SYMBOL -> Exprs.symbol(text(), text());
            case SYMBOL -> Exprs.symbol(text(), text(), text());
            case REFERENCE -> Exprs.reference(text());
            case FOREIGN -> Foreign.of(text(), several(this::markup));
            case APPLICATION -> Exprs.application(children());
            case BINDING -> Exprs.binding(children());
            case ATTRIBUTION -> Exprs.attribution(children());
            case ERROR -> Exprs.error(children());
            case MARKUP_TEXT, MARKUP_START, MARKUP_END ->
                throw new IllegalArgumentException("markup outside foreign content");
        };
    }

    private Markup markup() {
        return switch (TAGS.get(count())) {
            case MARKUP_TEXT -> new Markup.Text(text());
            case MARKUP_START ->
                new Markup.Start(text(), text(), several(() -> new Markup.Attribute(text(), text(), text(), text())));
            case MARKUP_END -> new Markup.End();
            default -> throw new IllegalArgumentException("an object inside foreign content");
        };
    }

    /** Reads a number of children, and pops that many nodes. */
    private Expr<?>[] children() {
        List<Expr<?>> top = stack.subList(stack.size() - count(), stack.size());
        Expr<?>[] children = top.toArray(new Expr<?>[0]);
        top.clear();
        return children;
    }

    /** Reads a length and then that many items. */
    private <T> List<T> several(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int left = length(); left > 0; left--) {
            items.add(item.get());
        }
        return items;
    }

    private byte[] bytes() {
        byte[] bytes = new byte[length()];
        in.get(bytes);
        return bytes;
    }

    private String text() {
        char[] units = new char[length()];
        for (int i = 0; i < units.length; i++) {
            units[i] = (char) count();
        }
        return new String(units);
    }

    /** Reads a length. It cannot exceed the bytes left, so damaged input cannot cause a huge allocation. */
    private int length() {
        return Objects.checkIndex(count(), in.remaining() + 1);
    }

    /** Reads a variable-length integer. */
    private int count() {
        int count = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            count |= (next & 0x7f) << shift;
            if (next >= 0) {
                return count;
            }
        }
    }
}
