package dev.phrasebook.internal.openmath.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.Formula;
import dev.phrasebook.internal.core.Encoder;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.BytesValue;
import dev.phrasebook.model.ErrorObject;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.ExprVisitor;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Reference;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Writes OpenMath's binary encoding, in the subset that the algebra system GAP reads: the start tag without a version,
 * no sharing, and big integers in base 10.
 */
public final class BinaryWriter implements Encoder {
    private final ByteSink sink;
    private final Limits limits;

    public BinaryWriter(ByteSink sink, Limits limits) {
        this.sink = sink;
        this.limits = limits;
    }

    @Override
    public void write(Formula formula) {
        sink.write(Tags.OBJECT);
        formula.expr().accept(new TokenWriter(sink, Symbol.STANDARD_BASE));
        sink.write(Tags.OBJECT + 1);
    }

    /** Writes objects within the scope of one base. */
    private final class TokenWriter implements ExprVisitor<ByteSink> {
        private final ByteSink out;
        private final String base;

        TokenWriter(ByteSink out, String base) {
            this.out = out;
            this.base = base;
        }

        @Override
        public ByteSink visitInteger(IntegerValue node) {
            BigInteger value = node.value();
            if (value.bitLength() < Integer.SIZE) {
                boolean wide = value.bitLength() >= Byte.SIZE;
                out.write(Tags.SMALL_INTEGER | (wide ? Tags.LONG : 0));
                return number(value.intValue(), wide);
            }
            String digits = value.abs().toString();
            header(Tags.BIG_INTEGER, digits.length());
            out.write(value.signum() < 0 ? '-' : '+');
            out.ascii(digits);
            return out;
        }

        @Override
        public ByteSink visitFloat(FloatValue node) {
            out.write(Tags.FLOAT);
            out.write(ByteBuffer.allocate(Double.BYTES).putDouble(node.value()).array());
            return out;
        }

        @Override
        public ByteSink visitString(StringValue node) {
            String text = node.value();
            if (text.chars().allMatch(c -> c <= 0xff)) {
                return token(Tags.LATIN1_STRING, text.getBytes(ISO_8859_1));
            }
            header(Tags.UTF16_STRING, text.length());
            ByteBuffer units = ByteBuffer.allocate(2 * text.length());
            units.asCharBuffer().put(text);
            out.write(units.array());
            return out;
        }

        @Override
        public ByteSink visitBytes(BytesValue node) {
            return token(Tags.BYTES, node.value());
        }

        @Override
        public ByteSink visitVariable(Variable<?> node) {
            return token(Tags.VARIABLE, utf8(node.name()));
        }

        @Override
        public ByteSink visitSymbol(Symbol<?> node) {
            under(node.base());
            return token(Tags.SYMBOL, utf8(node.dictionary()), utf8(node.name()));
        }

        @Override
        public ByteSink visitReference(Reference node) {
            return token(Tags.EXTERNAL_REFERENCE, utf8(node.href()));
        }

        @Override
        public ByteSink visitForeign(Foreign node) {
            return token(Tags.FOREIGN, utf8(node.encoding()), utf8(ForeignContent.toPayload(node, limits)));
        }

        @Override
        public ByteSink visitApplication(Application<?> node) {
            return compound(Tags.APPLICATION, node.children());
        }

        /** The grammar allows no base directly on the error's symbol, so the base is put on the whole error. */
        @Override
        public ByteSink visitError(ErrorObject node) {
            return under(node.symbol().base()).compound(Tags.ERROR, node.children());
        }

        @Override
        public ByteSink visitBinding(Binding<?> node) {
            List<Expr<?>> children = node.children();
            out.write(Tags.BINDING);
            node.binder().accept(this);
            compound(Tags.VARIABLES, children.subList(1, children.size() - 1));
            node.body().accept(this);
            out.write(Tags.BINDING + 1);
            return out;
        }

        /**
         * The grammar allows no base directly on a key, so the first key's base is put on the whole attribution. A
         * later key with another base still needs its own.
         */
        @Override
        public ByteSink visitAttribution(Attribution<?> node) {
            List<Expr<?>> children = node.children();
            TokenWriter scoped = under(((Symbol<?>) children.get(0)).base());
            out.write(Tags.ATTRIBUTION);
            scoped.compound(Tags.PAIRS, children.subList(0, children.size() - 1));
            node.target().accept(scoped);
            out.write(Tags.ATTRIBUTION + 1);
            return out;
        }

        /**
         * Writes a base for the next object if it differs from the current one, and returns the writer for that scope.
         */
        private TokenWriter under(String wanted) {
            if (wanted.equals(base)) {
                return this;
            }
            token(Tags.BASE, utf8(wanted));
            return new TokenWriter(out, wanted);
        }

        private ByteSink compound(int tag, List<Expr<?>> children) {
            out.write(tag);
            for (Expr<?> child : children) {
                child.accept(this);
            }
            out.write(tag + 1);
            return out;
        }

        private ByteSink token(int tag, byte[] content) {
            header(tag, content.length);
            out.write(content);
            return out;
        }

        private ByteSink token(int tag, byte[] first, byte[] second) {
            header(tag, first.length, second.length);
            out.write(first);
            out.write(second);
            return out;
        }

        /** Writes a tag and its lengths, with four bytes for each if any is above 255. */
        private void header(int tag, int... lengths) {
            boolean wide = false;
            for (int length : lengths) {
                limits.checkToken(length);
                wide |= length > 0xff;
            }
            out.write(tag | (wide ? Tags.LONG : 0));
            for (int length : lengths) {
                number(length, wide);
            }
        }

        private ByteSink number(int value, boolean wide) {
            for (int shift = wide ? 24 : 0; shift >= 0; shift -= 8) {
                out.write(value >> shift);
            }
            return out;
        }
    }

    /** Encodes text as UTF-8. Refuses an unpaired surrogate, which Java would silently replace by "?". */
    private static byte[] utf8(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                if (new String(bytes, UTF_8).equals(text)) {
                    break;
                }
                throw new Fault(
                        "UTF-8 cannot hold the unpaired surrogate in " + Fault.quote(text) + "; use json or popcorn");
            }
        }
        return bytes;
    }
}
