package dev.phrasebook.jackson;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import dev.phrasebook.Dialect;
import dev.phrasebook.Format;
import dev.phrasebook.Formula;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.Position;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Numbers;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.stream.Stream;

/** Reads a formula from an object in OpenMath's JSON encoding, a string of infix, or a JSON number or boolean. */
final class FormulaDeserializer extends JsonDeserializer<Expr<?>> {
    private final Phrasebook infixReader;
    private final Phrasebook jsonReader;

    /** The class of the property, such as {@code Expr} or {@code Plus}. */
    private final Class<?> wanted;

    FormulaDeserializer(Phrasebook phrasebook, Class<?> wanted) {
        this.infixReader = phrasebook;
        // Reset the dialect, or a phrasebook that is set to infix would parse the JSON as infix.
        this.jsonReader = phrasebook.toBuilder().from(Dialect.AUTO).build();
        this.wanted = wanted;
    }

    @Override
    public Expr<?> deserialize(JsonParser in, DeserializationContext context) throws IOException {
        JsonToken token = in.currentToken();
        // For a delegating creator, Jackson has already consumed the opening brace.
        if (token == JsonToken.START_OBJECT || token == JsonToken.FIELD_NAME || token == JsonToken.END_OBJECT) {
            return fromObject(in);
        }
        if (token == JsonToken.VALUE_STRING) {
            return fromInfix(in.getText(), in);
        }
        // Use the value and not the token's text: YAML may spell true as True, and a tree spells 0.0001 as 1.0E-4.
        if (token.isBoolean() || token == JsonToken.VALUE_NUMBER_INT) {
            return fromInfix(String.valueOf(token.isBoolean() ? in.getBooleanValue() : in.getBigIntegerValue()), in);
        }
        if (token == JsonToken.VALUE_NUMBER_FLOAT) {
            return fromReal(in);
        }
        return context.reportInputMismatch(
                this, "expected a formula, as an object of OpenMath JSON or a string of infix, but here is %s", token);
    }

    @Override
    public Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer types)
            throws IOException {
        return types.deserializeTypedFromScalar(in, context);
    }

    @Override
    public Class<?> handledType() {
        return wanted;
    }

    @Override
    public boolean isCachable() {
        return true;
    }

    /** Returns the deserializer for map keys, which are always infix. */
    KeyDeserializer forKeys() {
        return new KeyDeserializer() {
            @Override
            public Object deserializeKey(String key, DeserializationContext context) throws IOException {
                return fromInfix(key, context.getParser());
            }
        };
    }

    private Expr<?> fromObject(JsonParser in) throws IOException {
        JsonLocation start = in.currentTokenLocation();
        TokenLines lines = new TokenLines(in);
        try (Stream<Formula> formulas = jsonReader.formulas(lines, sourceName(start))) {
            return requireWantedClass(
                    formulas.findFirst()
                            .orElseThrow(
                                    () -> new JsonMappingException(in, "the phrasebook finds no formula here", start))
                            .expr(),
                    in,
                    start);
        } catch (PhrasebookException e) {
            lines.rethrowParserFailure();
            throw new BadFormula(in, e.reason(), lines.originOf(e.position().line(), start), e);
        }
    }

    /**
     * Returns the input's name for the phrasebook's warnings. Their line numbers are those of {@link TokenLines} and
     * not of the user's document, so the name says where in that document the formula starts.
     */
    private static String sourceName(JsonLocation start) {
        return start.getLineNr() < 1
                ? "<tokens of a formula>"
                : "<tokens of the formula at " + start.getLineNr() + ":" + start.getColumnNr() + ">";
    }

    /**
     * Reads a JSON float. It is passed through the phrasebook like any formula, so that the same limits and options
     * apply.
     */
    private Expr<?> fromReal(JsonParser in) throws IOException {
        JsonLocation place = in.currentTokenLocation();
        try {
            String json = Phrasebook.standard().write(readReal(in), Format.JSON);
            return requireWantedClass(jsonReader.read(json), in, place);
        } catch (PhrasebookException e) {
            throw new BadFormula(in, e.reason(), place, e);
        }
    }

    /** Returns a float, or an exact decimal if a double would lose digits. */
    private static Expr<?> readReal(JsonParser in) throws IOException {
        double nearest = in.getDoubleValue();
        if (!Double.isFinite(nearest)) {
            throw new JsonMappingException(
                    in, "this number is no finite double; write it as a string", in.currentTokenLocation());
        }
        BigDecimal exact = in.getDecimalValue();
        // Java 17 prints some doubles with more digits than they need, so accept that spelling and the shortest.
        boolean fits = exact.compareTo(BigDecimal.valueOf(nearest)) == 0
                || exact.compareTo(Numbers.toBigDecimal(Literals.real(nearest)).orElseThrow()) == 0;
        return fits ? Literals.real(nearest) : Literals.decimal(exact);
    }

    private Expr<?> fromInfix(String text, JsonParser in) throws JsonMappingException {
        try {
            return requireWantedClass(infixReader.parse(text), in, in.currentTokenLocation());
        } catch (PhrasebookException e) {
            Position place = e.position();
            String within = place.line() > 1 ? "line " + place.line() + ", column " : "column ";
            throw new BadFormula(
                    in,
                    place.line() == 0 ? e.reason() : within + place.column() + " of the formula: " + e.reason(),
                    in.currentTokenLocation(),
                    e);
        }
    }

    private Expr<?> requireWantedClass(Expr<?> formula, JsonParser in, JsonLocation start) throws JsonMappingException {
        if (!wanted.isInstance(formula)) {
            throw new JsonMappingException(
                    in,
                    "expected a formula of the class " + wanted.getSimpleName() + ", but this is of the class "
                            + formula.getClass().getSimpleName(),
                    start);
        }
        return formula;
    }

    /** A mapping exception with both a location and a cause, which no public constructor of Jackson's takes. */
    private static final class BadFormula extends JsonMappingException {
        BadFormula(JsonParser in, String message, JsonLocation place, PhrasebookException cause) {
            super(in, message, cause);
            _location = place;
        }
    }
}
