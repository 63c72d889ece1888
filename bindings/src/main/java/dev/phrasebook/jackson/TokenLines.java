package dev.phrasebook.jackson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The object at a parser as JSON text, with each token on a line of its own. So the line of a failure tells where its token stood in the
 * user's document. Tokens are taken only as the text is read, which lets a phrasebook's limits stop an object that is too large.
 */
final class TokenLines extends InputStream {
    private static final JsonFactory UNLIMITED = JsonFactory.builder()
            .streamWriteConstraints(StreamWriteConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .build();

    /** YAML has further spellings, such as {@code .5}. */
    private static final Pattern JSON_NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

    /** So many bytes are made at a time, or one token if that is longer. */
    private static final int CHUNK = 4_096;

    private final JsonParser parser;
    private final ByteArrayOutputStream made = new ByteArrayOutputStream();
    private final JsonGenerator text;
    private final List<JsonLocation> origins = new ArrayList<>();
    private ByteArrayInputStream unread = new ByteArrayInputStream(new byte[0]);
    private int depth;
    private @Nullable IOException failureOfParser;

    /** The parser stands on the start of the object. Once all is read, it stands on the end. */
    TokenLines(JsonParser parser) throws IOException {
        this.parser = parser;
        this.text = UNLIMITED.createGenerator(made);
    }

    @Override
    public int read() throws IOException {
        return filled().read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return length == 0 ? 0 : filled().read(bytes, offset, length);
    }

    /** Where the token of a line stood. Lines are counted from 1. */
    JsonLocation originOf(int line, JsonLocation otherwise) {
        return line >= 1 && line <= origins.size() ? origins.get(line - 1) : otherwise;
    }

    /** If the user's document is malformed, Jackson's own exception says so best. */
    void rethrowFailureOfParser() throws IOException {
        if (failureOfParser != null) {
            throw failureOfParser;
        }
    }

    private ByteArrayInputStream filled() throws IOException {
        if (unread.available() == 0) {
            try {
                while ((origins.isEmpty() || depth > 0) && made.size() + text.getOutputBuffered() < CHUNK) {
                    copyToken(origins.isEmpty() ? parser.currentToken() : parser.nextToken());
                }
            } catch (IOException e) {
                failureOfParser = e;
                throw e;
            }
            text.flush();
            unread = new ByteArrayInputStream(made.toByteArray());
            made.reset();
        }
        return unread;
    }

    private void copyToken(@Nullable JsonToken token) throws IOException {
        if (token == null) {
            throw new EOFException("the document ends within a formula");
        }
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        origins.add(parser.currentTokenLocation());
        if (token == JsonToken.VALUE_NUMBER_FLOAT
                && JSON_NUMBER.matcher(parser.getText()).matches()) {
            // A double would round a long number, and a BigDecimal has no -0.0.
            text.writeNumber(parser.getText());
        } else {
            text.copyCurrentEvent(parser);
        }
        text.writeRaw('\n');
    }
}
