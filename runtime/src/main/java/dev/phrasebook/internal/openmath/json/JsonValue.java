package dev.phrasebook.internal.openmath.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.phrasebook.Limit;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.Fault;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A parsed JSON value with its position. A formula is parsed whole before it is converted, since its keys may come in
 * any order.
 */
final class JsonValue {
    final JsonToken token;

    /** The content of a string, or the source text of another scalar. It is empty for an object or an array. */
    final String text;

    final int line;
    final int column;
    final Map<String, JsonValue> members;
    final List<JsonValue> items;
    /** The number of levels of values below this one. */
    int height;

    /** A key that occurs twice, or null. It is reported on conversion, so that later formulas can still be read. */
    @Nullable
    String repeatedKey;

    private JsonValue(JsonParser parser, int linesBefore) throws IOException {
        JsonLocation location = parser.currentTokenLocation();
        this.token = parser.currentToken();
        this.text = token.isStructStart() ? "" : parser.getText();
        this.line = location.getLineNr() + linesBefore;
        this.column = location.getColumnNr();
        this.members = token == JsonToken.START_OBJECT ? new LinkedHashMap<>(8) : Map.of();
        this.items = token == JsonToken.START_ARRAY ? new ArrayList<>() : List.of();
    }

    /** Reads the value that starts at the parser's token. */
    static JsonValue read(JsonParser parser, int linesBefore, Limits limits) throws IOException {
        Deque<JsonValue> open = new ArrayDeque<>();
        long objects = 0;
        for (JsonToken token = parser.currentToken(); ; token = parser.nextToken()) {
            if (token == JsonToken.FIELD_NAME) {
                continue;
            }
            JsonValue value = token.isStructEnd() ? open.pop() : new JsonValue(parser, linesBefore);
            if (token.isStructStart()) {
                open.push(value);
                if (open.size() > limits.markupDepth() || ++objects > limits.markupSize()) {
                    throw limits.exceeded(open.size() > limits.markupDepth() ? Limit.DEPTH : Limit.NODES)
                            .at(value.line, value.column);
                }
            } else if (open.isEmpty()) {
                return value;
            } else {
                open.getFirst().add(parser.currentName(), value);
            }
        }
    }

    private void add(@Nullable String key, JsonValue value) {
        height = Math.max(height, value.height + 1);
        if (token == JsonToken.START_ARRAY) {
            items.add(value);
        } else if (members.put(requireNonNull(key), value) != null) {
            repeatedKey = key;
        }
    }

    JsonValue member(String key) {
        JsonValue value = members.get(key);
        if (value == null) {
            throw fault("this object needs the key \"" + key + "\"");
        }
        return value;
    }

    String string() {
        return require(token == JsonToken.VALUE_STRING, "a string").text;
    }

    String number() {
        return require(token.isNumeric(), "a number").text;
    }

    List<JsonValue> array() {
        return require(token == JsonToken.START_ARRAY, "an array").items;
    }

    /** Returns this value if the condition holds, and otherwise throws a fault that says what was expected. */
    JsonValue require(boolean holds, String expected) {
        if (!holds) {
            throw fault("expected " + expected + (token.isStructStart() ? " here" : ", not " + Fault.quote(text)));
        }
        return this;
    }

    Fault fault(String reason) {
        return new Fault(reason).at(line, column);
    }

    void writeTo(JsonGenerator out) throws IOException {
        switch (token) {
            case START_OBJECT -> {
                out.writeStartObject();
                for (Map.Entry<String, JsonValue> member : members.entrySet()) {
                    out.writeFieldName(member.getKey());
                    member.getValue().writeTo(out);
                }
                out.writeEndObject();
            }
            case START_ARRAY -> {
                out.writeStartArray();
                for (JsonValue item : items) {
                    item.writeTo(out);
                }
                out.writeEndArray();
            }
            case VALUE_STRING -> out.writeString(text);
            default -> out.writeRawValue(text);
        }
    }
}
