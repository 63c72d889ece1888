package dev.phrasebook.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.std.StdSerializer;
import dev.phrasebook.Dialect;
import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.model.Expr;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes a formula as OpenMath JSON, or as a string of infix. */
final class FormulaSerializer extends StdSerializer<Expr<?>> implements ContextualSerializer {
    /** Parses our own output. The phrasebook has checked its limits, so Jackson's are off. */
    private static final JsonFactory UNLIMITED = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private final Phrasebook phrasebook;
    private final boolean asInfix;

    FormulaSerializer(Phrasebook phrasebook, boolean asInfix) {
        super(Expr.class, /* dummy= */ false);
        this.phrasebook = phrasebook;
        this.asInfix = asInfix;
    }

    @Override
    public JsonSerializer<?> createContextual(SerializerProvider provider, @Nullable BeanProperty property) {
        JsonFormat.Shape shape =
                findFormatOverrides(provider, property, Expr.class).getShape();
        return shape == JsonFormat.Shape.STRING || shape == JsonFormat.Shape.OBJECT
                ? new FormulaSerializer(phrasebook, shape == JsonFormat.Shape.STRING)
                : this;
    }

    @Override
    public void serialize(Expr<?> formula, JsonGenerator out, SerializerProvider provider) throws IOException {
        if (asInfix) {
            out.writeString(written(formula, infix(), out));
            return;
        }
        // Copy tokens and not raw text, since the generator may indent, build a tree, or write YAML.
        try (JsonParser tokens = UNLIMITED.createParser(written(formula, Format.JSON, out))) {
            while (tokens.nextToken() != null) {
                out.copyCurrentEvent(tokens);
            }
        }
    }

    /** Writes the type id outside the formula, as for a string, so that it does not mix with OpenMath's keys. */
    @Override
    public void serializeWithType(Expr<?> formula, JsonGenerator out, SerializerProvider provider, TypeSerializer types)
            throws IOException {
        WritableTypeId id = types.writeTypePrefix(out, types.typeId(formula, JsonToken.VALUE_STRING));
        serialize(formula, out, provider);
        types.writeTypeSuffix(out, id);
    }

    /** Returns the serializer for map keys, which are always infix. */
    JsonSerializer<Expr<?>> forKeys() {
        return new StdSerializer<>(Expr.class, /* dummy= */ false) {
            @Override
            public void serialize(Expr<?> key, JsonGenerator out, SerializerProvider provider) throws IOException {
                String text = written(key, infix(), out);
                // A warning is not enough here: the keys 2 mole and 2 would both be written as "2".
                if (!key.equals(key.withoutAttributions()) && !key.equals(phrasebook.parse(text))) {
                    throw JsonMappingException.from(
                            out, "a key is written as infix, which would drop the units or annotations of " + text);
                }
                out.writeFieldName(text);
            }
        };
    }

    /** Returns the dialect of infix that the phrasebook reads, so that a written string reads back the same. */
    private Format infix() {
        return phrasebook.dialect() == Dialect.SBML_INFIX ? Format.SBML_INFIX : Format.INFIX;
    }

    private String written(Expr<?> formula, Format format, JsonGenerator out) throws JsonMappingException {
        try {
            return phrasebook.write(formula, format);
        } catch (PhrasebookException refusal) {
            throw JsonMappingException.from(out, refusal.getMessage(), refusal);
        }
    }
}
