package dev.phrasebook.internal.engine;

import dev.phrasebook.Dialect;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.document.Documents;
import dev.phrasebook.internal.document.MarkupReaders;
import dev.phrasebook.internal.io.DecodedText;
import dev.phrasebook.internal.io.PeekedBytes;
import dev.phrasebook.internal.openmath.binary.BinaryReader;
import dev.phrasebook.internal.openmath.json.JsonReader;
import dev.phrasebook.internal.openmath.popcorn.PopcornReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells from an input's first bytes what it is, and opens the reader for that. */
final class FormatDetection {
    /** A command, a script in braces or display mode, before any quote of Popcorn's. */
    private static final Pattern LATEX = Pattern.compile("^[^\"'`]*?(\\\\[A-Za-z(\\[]|[_^]\\{|\\$\\$)");

    /** An archive can hold itself. */
    private static final int DEEPEST_ARCHIVE = 8;

    private final Dialect dialect;
    private final MarkupReaders markup;
    private final InputContext context;

    FormatDetection(Dialect dialect, MarkupReaders markup) {
        this.dialect = dialect;
        this.markup = markup;
        this.context = markup.context();
    }

    FormulaSource open(Path file) {
        return new Deferred() {
            @Override
            FormulaSource open() throws IOException {
                return detect(own(Files.newInputStream(file)));
            }
        };
    }

    FormulaSource open(InputStream input) {
        return new Deferred() {
            @Override
            FormulaSource open() throws IOException {
                return detect(input);
            }
        };
    }

    FormulaSource open(String text) {
        return new Deferred() {
            @Override
            FormulaSource open() throws IOException {
                return detect(DecodedText.of(text));
            }
        };
    }

    private FormulaSource detect(InputStream input) throws IOException {
        PeekedBytes bytes = PeekedBytes.of(input);
        if (dialect != Dialect.POPCORN && BinaryReader.recognizes(bytes.start())) {
            return new BinaryReader(bytes.stream(), context);
        }
        return detect(DecodedText.of(bytes));
    }

    private FormulaSource detect(DecodedText text) throws IOException {
        if (dialect == Dialect.POPCORN) {
            return new PopcornReader(text, context);
        }
        if (text.start().isEmpty()) {
            return () -> null;
        }
        if (text.start().startsWith("{") || text.start().startsWith("[")) {
            return new JsonReader(text, context);
        }
        if (!text.start().startsWith("<")) {
            throw new Fault(
                            LATEX.matcher(text.start()).find()
                                    ? "this looks like LaTeX, which says how a formula looks and cannot be read; make Content MathML of it first, as LaTeXML does"
                                    : "this is not XML, HTML, JSON or binary OpenMath; if it is Popcorn, use "
                                            + context.remedies().popcorn())
                    .at(text.linesBefore() + 1, 1);
        }
        return Documents.open(text, markup);
    }

    /** Opens the input on the first request, so that failing to is reported like any other fault. */
    private abstract static class Deferred implements FormulaSource {
        private @Nullable FormulaSource source;
        private @Nullable InputStream owned;

        abstract FormulaSource open() throws IOException;

        InputStream own(InputStream stream) {
            owned = stream;
            return stream;
        }

        @Override
        public @Nullable Found next() {
            try {
                if (source == null) {
                    source = open();
                }
            } catch (IOException e) {
                throw Fault.unreadable(e);
            }
            return source.next();
        }

        @Override
        public void close() {
            if (source != null) {
                source.close();
            }
            try {
                if (owned != null) {
                    owned.close();
                }
            } catch (IOException e) {
                // Everything that is wanted has been read.
            }
        }
    }
}
