package dev.phrasebook.internal.openmath.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.NumberInput;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.message.Spelling;
import dev.phrasebook.internal.objects.CompoundObjects;
import dev.phrasebook.internal.objects.References;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variables;
import dev.phrasebook.model.internal.DeepStack;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Converts the parsed JSON of one formula to an object, by OpenMath's JSON encoding (section 3.3 of the standard). */
final class JsonConverter {
    private static final Set<String> COMMON_KEYS = Set.of("kind", "id", "cdbase");

    /** The keys that each kind of object may have, besides the common ones. */
    private static final Map<String, Set<String>> KEYS = Map.ofEntries(
            Map.entry("OMOBJ", Set.of("object", "openmath")),
            Map.entry("OMS", Set.of("cd", "name")),
            Map.entry("OMV", Set.of("name")),
            Map.entry("OMI", Set.of("integer", "decimal", "hexadecimal")),
            Map.entry("OMF", Set.of("float", "decimal", "hexadecimal")),
            Map.entry("OMB", Set.of("bytes", "base64")),
            Map.entry("OMSTR", Set.of("string")),
            Map.entry("OMA", Set.of("applicant", "arguments")),
            Map.entry("OMBIND", Set.of("binder", "variables", "object")),
            Map.entry("OMATTR", Set.of("attributes", "object")),
            Map.entry("OME", Set.of("error", "arguments")),
            Map.entry("OMFOREIGN", Set.of("encoding", "foreign")),
            Map.entry("OMR", Set.of("href")));

    private final JsonValue root;
    private final InputContext context;
    private final References references;

    private JsonConverter(JsonValue root, InputContext context) {
        this.root = root;
        this.context = context;
        this.references = new References(context);
    }

    static Expr<?> read(JsonValue root, InputContext context) {
        JsonConverter reader = new JsonConverter(root, context);
        return reader.references.resolve(DeepStack.call(root.height, () -> reader.object(root, Symbol.STANDARD_BASE)));
    }

    private Expr<?> object(JsonValue json, String inheritedBase) {
        try {
            Expr<?> expr = convert(
                    json,
                    kind(json),
                    json.members.containsKey("cdbase") ? json.member("cdbase").string() : inheritedBase);
            context.located(expr, json.line, json.column);
            return json.members.containsKey("id")
                    ? references.define(json.member("id").string(), expr)
                    : expr;
        } catch (Fault fault) {
            throw fault.at(json.line, json.column);
        }
    }

    /** Returns the kind of a JSON object after checking its keys. An unknown key is refused, since it would be lost. */
    private String kind(JsonValue json) {
        String kind = json.require(json.token == JsonToken.START_OBJECT, "an OpenMath object")
                .member("kind")
                .string();
        Set<String> keys = KEYS.get(kind);
        if (keys == null || (kind.equals("OMOBJ") && !json.equals(root))) {
            throw json.member("kind")
                    .fault(Fault.quote(kind) + " is not a kind that can stand here"
                            + (keys == null ? suggestion(kind, KEYS.keySet()) : ""));
        }
        if (json.repeatedKey != null) {
            throw json.member(json.repeatedKey).fault("the key " + Fault.quote(json.repeatedKey) + " is given twice");
        }
        json.members.forEach((key, value) -> {
            if (!keys.contains(key) && !COMMON_KEYS.contains(key)) {
                throw value.fault(kind + " has no key " + Fault.quote(key) + suggestion(key, keys));
            }
        });
        return kind;
    }

    private Expr<?> convert(JsonValue json, String kind, String base) {
        return switch (kind) {
            case "OMOBJ" -> object(json.member("object"), base);
            case "OMS" ->
                Exprs.symbol(
                        base, json.member("cd").string(), json.member("name").string());
            case "OMV" -> Variables.any(json.member("name").string());
            case "OMI" -> integer(json, valueKey(json, kind));
            case "OMF" -> real(json, valueKey(json, kind));
            case "OMB" ->
                valueKey(json, kind).equals("base64")
                        ? Numerals.base64(json.member("base64").string())
                        : bytes(json.member("bytes").array());
            case "OMSTR" -> Literals.string(json.member("string").string());
            case "OMA" -> CompoundObjects.application(headAndArguments(json, "applicant", base));
            case "OME" -> CompoundObjects.error(headAndArguments(json, "error", base));
            case "OMBIND" ->
                CompoundObjects.binding(
                        object(json.member("binder"), base),
                        objects(json.member("variables").array(), base),
                        object(json.member("object"), base));
            case "OMATTR" -> attribution(json, base);
            case "OMFOREIGN" -> foreign(json);
            default -> references.reference(json.member("href").string());
        };
    }

    private List<Expr<?>> headAndArguments(JsonValue json, String head, String base) {
        List<Expr<?>> parts = new ArrayList<>(List.of(object(json.member(head), base)));
        if (json.members.containsKey("arguments")) {
            parts.addAll(objects(json.member("arguments").array(), base));
        }
        return parts;
    }

    private List<Expr<?>> objects(List<JsonValue> items, String base) {
        List<Expr<?>> objects = new ArrayList<>(items.size());
        for (JsonValue item : items) {
            objects.add(object(item, base));
        }
        return objects;
    }

    private Expr<?> attribution(JsonValue json, String base) {
        List<Expr<?>> keysAndValues = new ArrayList<>();
        for (JsonValue pair : json.member("attributes").array()) {
            keysAndValues.addAll(objects(pair.require(pair.items.size() == 2, "a pair of key and value").items, base));
        }
        return CompoundObjects.attribution(object(json.member("object"), base), keysAndValues);
    }

    /** Converts an OMFOREIGN. Content that is not a string is kept as its JSON text. */
    private Expr<?> foreign(JsonValue json) {
        String encoding =
                json.members.containsKey("encoding") ? json.member("encoding").string() : "";
        JsonValue content = json.member("foreign");
        if (content.token == JsonToken.VALUE_STRING) {
            return ForeignContent.fromPayload(encoding, content.text, context.limits());
        }
        StringWriter text = new StringWriter();
        try (JsonGenerator out = JsonWriter.FACTORY.createGenerator(text)) {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Foreign.of(encoding, text.toString());
    }

    /** Returns which of a kind's alternative keys holds the value, such as "decimal" for an OMI. Exactly one must. */
    private static String valueKey(JsonValue json, String kind) {
        Set<String> alternatives = new TreeSet<>(requireNonNull(KEYS.get(kind)));
        List<String> given =
                alternatives.stream().filter(json.members::containsKey).toList();
        if (given.size() != 1) {
            throw new Fault(kind + " needs exactly one of the keys " + String.join(", ", alternatives));
        }
        return given.get(0);
    }

    private Expr<?> integer(JsonValue json, String key) {
        JsonValue value = json.member(key);
        IntegerValue integer = key.equals("integer") ? whole(value.number()) : Numerals.openMathInteger(value.string());
        value.require(
                integer != null && value.text.contains("x") == key.equals("hexadecimal"),
                key.equals("hexadecimal") ? "an integer such as \"x1F\"" : "an integer");
        return requireNonNull(integer);
    }

    /** Returns the integer for a JSON number, which may be spelled 1.0 or 1e3, or null if it is not whole. */
    private @Nullable IntegerValue whole(String number) {
        if (Numerals.isInteger(number)) {
            return Numerals.integer(number);
        }
        try {
            BigDecimal decimal = NumberInput.parseBigDecimal(number, true);
            context.limits().checkToken(Math.abs((long) decimal.scale()));
            // For a number such as 1e-9999999, toBigIntegerExact would first compute a huge power of ten.
            boolean isProperFraction = decimal.signum() != 0 && decimal.scale() >= decimal.precision();
            return isProperFraction ? null : Literals.integer(decimal.toBigIntegerExact());
        } catch (ArithmeticException | NumberFormatException notWhole) {
            return null;
        }
    }

    private static Expr<?> real(JsonValue json, String key) {
        JsonValue value = json.member(key);
        FloatValue real = key.equals("hexadecimal")
                ? Numerals.hexDouble(value.string())
                : Numerals.schemaDouble(key.equals("float") ? value.number() : value.string());
        value.require(real != null, key.equals("hexadecimal") ? "16 hexadecimal digits" : "a decimal");
        return requireNonNull(real);
    }

    private static Expr<?> bytes(List<JsonValue> items) {
        byte[] bytes = new byte[items.size()];
        for (int i = 0; i < bytes.length; i++) {
            String digits = items.get(i).number();
            int value = digits.length() <= 3 && Numerals.isInteger(digits) ? Integer.parseInt(digits) : -1;
            items.get(i).require(value >= 0 && value <= 0xff, "a byte from 0 to 255");
            bytes[i] = (byte) value;
        }
        return Literals.bytes(bytes);
    }

    private static String suggestion(String word, Set<String> candidates) {
        return Spelling.nearest(word, candidates)
                .map(near -> "; did you mean \"" + near + "\"?")
                .orElse("");
    }
}
