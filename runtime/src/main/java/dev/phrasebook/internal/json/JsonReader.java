package dev.phrasebook.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.phrasebook.Limit;
import dev.phrasebook.internal.Fault;
import dev.phrasebook.internal.FormulaSource;
import dev.phrasebook.internal.Reading;
import dev.phrasebook.internal.input.Text;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads JSON objects in a row, or in one array. */
public final class JsonReader implements FormulaSource {
    private final JsonParser parser;
    private final int linesBefore;
    private final Reading reading;

    public JsonReader(Text text, Reading reading) throws IOException {
        int longest = reading.limits().tokenLength();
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
        this.reading = reading;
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
            JsonValue root = JsonValue.read(parser, linesBefore, reading.limits());
            return new Found(reading.at(root.line, root.column), () -> JsonObjects.read(root, reading));
        } catch (StreamConstraintsException e) {
            throw located(reading.limits().exceeded(Limit.TOKEN_LENGTH));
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
