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
 * Streams a parser's current object as JSON text, with one token on each line. An error on line n then maps to the
 * location of the nth token in the user's document. Tokens are taken only as the text is read, which lets a
 * phrasebook's limits stop an object that is too large.
 */
final class TokenLines extends InputStream {
    private static final JsonFactory UNLIMITED = JsonFactory.builder()
            .streamWriteConstraints(StreamWriteConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .build();

    /** Matches the numbers that JSON allows. Others, such as YAML's {@code .5}, cannot be copied as text. */
    private static final Pattern JSON_NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

    /** How many bytes each refill buffers. One long token may exceed it. */
    private static final int CHUNK = 4_096;

    private final JsonParser parser;
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    private final JsonGenerator generator;
    private final List<JsonLocation> tokenLocations = new ArrayList<>();
    private ByteArrayInputStream unread = new ByteArrayInputStream(new byte[0]);
    private int depth;
    private @Nullable IOException parserFailure;

    /**
     * The parser must be at the object's opening brace or the token after it. Reading to the end leaves it at the
     * closing brace.
     */
    TokenLines(JsonParser parser) throws IOException {
        this.parser = parser;
        this.generator = UNLIMITED.createGenerator(buffer);
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            depth++;
            generator.writeStartObject();
            endLine();
        }
        copyToken(parser.currentToken());
    }

    @Override
    public int read() throws IOException {
        return refilledIfEmpty().read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return length == 0 ? 0 : refilledIfEmpty().read(bytes, offset, length);
    }

    /** Returns where the token on this line is in the user's document. Lines are counted from 1. */
    JsonLocation originOf(int line, JsonLocation otherwise) {
        return line >= 1 && line <= tokenLocations.size() ? tokenLocations.get(line - 1) : otherwise;
    }

    /** Rethrows Jackson's own error, if the user's document was malformed. */
    void rethrowParserFailure() throws IOException {
        if (parserFailure != null) {
            throw parserFailure;
        }
    }

    private ByteArrayInputStream refilledIfEmpty() throws IOException {
        if (unread.available() == 0) {
            try {
                while (depth > 0 && buffer.size() + generator.getOutputBuffered() < CHUNK) {
                    copyToken(parser.nextToken());
                }
            } catch (IOException e) {
                parserFailure = e;
                throw e;
            }
            generator.flush();
            unread = new ByteArrayInputStream(buffer.toByteArray());
            buffer.reset();
        }
        return unread;
    }

    private void copyToken(@Nullable JsonToken token) throws IOException {
        if (token == null) {
            throw new EOFException("the document ends within a formula");
        }
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        if (token == JsonToken.VALUE_NUMBER_FLOAT
                && JSON_NUMBER.matcher(parser.getText()).matches()) {
            // A double would round a long number, and a BigDecimal has no -0.0.
            generator.writeNumber(parser.getText());
        } else {
            generator.copyCurrentEvent(parser);
        }
        endLine();
    }

    private void endLine() throws IOException {
        tokenLocations.add(parser.currentTokenLocation());
        generator.writeRaw('\n');
    }
}
