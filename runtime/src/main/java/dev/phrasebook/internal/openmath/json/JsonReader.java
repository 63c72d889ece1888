package dev.phrasebook.internal.openmath.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.phrasebook.Limit;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.io.DecodedText;
import dev.phrasebook.internal.message.Fault;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads formulas in OpenMath's JSON encoding. The objects may follow one another, or be the items of an array. */
public final class JsonReader implements FormulaSource {
    private final JsonParser parser;
    private final int linesBefore;
    private final InputContext context;

    public JsonReader(DecodedText text, InputContext context) throws IOException {
        int longest = context.limits().tokenLength();
        StreamReadConstraints constraints = StreamReadConstraints.builder()
                .maxNestingDepth(Integer.MAX_VALUE)
                .maxNumberLength(longest)
                .maxStringLength(longest)
                .maxNameLength(Math.max(longest, StreamReadConstraints.DEFAULT_MAX_NAME_LEN))
                .build();
        this.parser = JsonFactory.builder()
                .streamReadConstraints(constraints)
                .build()
                .createParser(text.restoreIndentation());
        this.linesBefore = text.linesBefore();
        this.context = context;
    }

    @Override
    public @Nullable Found next() {
        try {
            JsonToken token = parser.nextToken();
            while (token == JsonToken.END_ARRAY
                    || (token == JsonToken.START_ARRAY
                            && parser.getParsingContext().getNestingDepth() == 1)) {
                token = parser.nextToken();
            }
            if (token == null) {
                return null;
            }
            JsonValue root = JsonValue.read(parser, linesBefore, context.limits());
            return new Found(context.at(root.line, root.column), () -> JsonConverter.read(root, context));
        } catch (StreamConstraintsException e) {
            throw located(context.limits().exceeded(Limit.TOKEN_LENGTH));
        } catch (JsonProcessingException e) {
            throw located(new Fault("malformed JSON: "
                    + String.valueOf(e.getOriginalMessage())
                            .replaceFirst("(?s)(\n| \\((start marker|for \\w+ starting) at).*", "")));
        } catch (IOException e) {
            throw located(Fault.unreadable(e));
        } catch (Fault fault) {
            throw located(fault);
        }
    }

    private Fault located(Fault fault) {
        return fault.at(
                parser.currentLocation().getLineNr() + linesBefore,
                Math.max(1, parser.currentLocation().getColumnNr()));
    }
}
