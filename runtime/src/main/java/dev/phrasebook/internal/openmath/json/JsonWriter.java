package dev.phrasebook.internal.openmath.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.phrasebook.Formula;
import dev.phrasebook.internal.core.DocumentIds;
import dev.phrasebook.internal.core.Encoder;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.internal.objects.Sharing;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.BytesValue;
import dev.phrasebook.model.ErrorObject;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.ExprVisitor;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Reference;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes OpenMath's JSON encoding, one object a line. */
public final class JsonWriter implements Encoder {
    static final JsonFactory FACTORY = JsonFactory.builder()
            .streamWriteConstraints(StreamWriteConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    /** Most JSON parsers round a number that has more bits, so such an integer goes in a string. */
    private static final int EXACT_BITS = 53;

    /** Deeper objects are not indented, or the output would grow with the square of the depth. */
    private static final int DEEPEST_INDENTED = 200;

    private final ByteSink sink;
    private final boolean pretty;
    private final boolean share;
    private final Limits limits;

    public JsonWriter(ByteSink sink, boolean pretty, boolean share, Limits limits) {
        this.sink = sink;
        this.pretty = pretty;
        this.share = share;
        this.limits = limits;
    }

    @Override
    public void write(Formula formula) {
        try (JsonGenerator out = FACTORY.createGenerator(sink)) {
            if (pretty && formula.expr().depth() <= DEEPEST_INDENTED) {
                out.useDefaultPrettyPrinter();
            }
            out.writeStartObject();
            out.writeStringField("kind", "OMOBJ");
            out.writeStringField("openmath", "2.0");
            out.writeFieldName("object");
            new Members(out, share ? new Sharing(formula.expr(), new DocumentIds()) : null).object(formula.expr());
            out.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        sink.write('\n');
    }

    /** Writes the members of one JSON object. Visitor methods return a Body, since they cannot throw IOException. */
    private interface Body {
        void write() throws IOException;
    }

    /** A visitor that returns, for each kind of node, the code that writes the members of its JSON object. */
    private final class Members implements ExprVisitor<Body> {
        private final JsonGenerator out;
        private final @Nullable Sharing sharing;

        Members(JsonGenerator out, @Nullable Sharing sharing) {
            this.out = out;
            this.sharing = sharing;
        }

        void object(Expr<?> expr) throws IOException {
            String earlier = sharing == null ? null : sharing.earlierId(expr);
            String id = sharing == null || earlier != null ? null : sharing.newId(expr, null);
            out.writeStartObject();
            (earlier == null ? expr : Exprs.reference("#" + earlier))
                    .accept(this)
                    .write();
            if (id != null) {
                out.writeStringField("id", id);
            }
            out.writeEndObject();
        }

        @Override
        public Body visitInteger(IntegerValue node) {
            return node.value().bitLength() <= EXACT_BITS
                    ? number("OMI", "integer", Numerals.digits(node))
                    : () -> kind("OMI").string("decimal", Numerals.digits(node));
        }

        @Override
        public Body visitFloat(FloatValue node) {
            double value = node.value();
            return Double.isFinite(value)
                    ? number("OMF", "float", Numerals.shortest(value))
                    : () -> kind("OMF").string("hexadecimal", Numerals.hex(value));
        }

        @Override
        public Body visitString(StringValue node) {
            return () -> kind("OMSTR").string("string", node.value());
        }

        @Override
        public Body visitBytes(BytesValue node) {
            return () -> kind("OMB").string("base64", Numerals.base64(node));
        }

        @Override
        public Body visitVariable(Variable<?> node) {
            return () -> kind("OMV").string("name", node.name());
        }

        @Override
        public Body visitSymbol(Symbol<?> node) {
            return () -> {
                kind("OMS").string("cd", node.dictionary()).string("name", node.name());
                if (!node.base().equals(Symbol.STANDARD_BASE)) {
                    string("cdbase", node.base());
                }
            };
        }

        @Override
        public Body visitReference(Reference node) {
            return () -> kind("OMR").string("href", node.href());
        }

        @Override
        public Body visitForeign(Foreign node) {
            return () -> {
                kind("OMFOREIGN");
                if (!node.encoding().isEmpty()) {
                    string("encoding", node.encoding());
                }
                string("foreign", ForeignContent.toPayload(node, limits));
            };
        }

        @Override
        public Body visitApplication(Application<?> node) {
            return () -> kind("OMA").member("applicant", node.head()).array("arguments", node.arguments());
        }

        @Override
        public Body visitError(ErrorObject node) {
            return () -> kind("OME").member("error", node.symbol()).array("arguments", node.arguments());
        }

        @Override
        public Body visitBinding(Binding<?> node) {
            return () -> {
                kind("OMBIND").member("binder", node.binder());
                out.writeArrayFieldStart("variables");
                for (Bindable variable : node.variables()) {
                    bound(variable.asExpr());
                }
                out.writeEndArray();
                member("object", node.body());
            };
        }

        @Override
        public Body visitAttribution(Attribution<?> node) {
            return () -> attributes(node).member("object", node.target());
        }

        /** Writes a bound variable in full even if it is repeated, since a reference cannot stand for one. */
        private void bound(Expr<?> variable) throws IOException {
            if (!(variable instanceof Attribution<?> attribution)) {
                object(variable);
                return;
            }
            out.writeStartObject();
            attributes(attribution);
            out.writeFieldName("object");
            bound(attribution.target());
            out.writeEndObject();
        }

        private Members attributes(Attribution<?> node) throws IOException {
            kind("OMATTR");
            out.writeArrayFieldStart("attributes");
            for (Attribution.Pair pair : node.pairs()) {
                out.writeStartArray();
                object(pair.key());
                object(pair.value());
                out.writeEndArray();
            }
            out.writeEndArray();
            return this;
        }

        private Body number(String kind, String key, String digits) {
            return () -> {
                kind(kind);
                out.writeFieldName(key);
                out.writeNumber(digits);
            };
        }

        private Members kind(String kind) throws IOException {
            out.writeStringField("kind", kind);
            return this;
        }

        private Members string(String key, String value) throws IOException {
            limits.checkToken(value.length());
            out.writeStringField(key, value);
            return this;
        }

        private Members member(String key, Expr<?> value) throws IOException {
            out.writeFieldName(key);
            object(value);
            return this;
        }

        private void array(String key, List<Expr<?>> items) throws IOException {
            out.writeArrayFieldStart(key);
            for (Expr<?> item : items) {
                object(item);
            }
            out.writeEndArray();
        }
    }
}
