package dev.phrasebook.internal.engine;

import dev.phrasebook.Dialect;
import dev.phrasebook.Position;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.document.Documents;
import dev.phrasebook.internal.document.MarkupReaders;
import dev.phrasebook.internal.infix.InfixReader;
import dev.phrasebook.internal.io.Archive;
import dev.phrasebook.internal.io.Compression;
import dev.phrasebook.internal.io.DecodedText;
import dev.phrasebook.internal.io.InputKinds;
import dev.phrasebook.internal.io.InputMeter;
import dev.phrasebook.internal.io.PeekedBytes;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.internal.openmath.binary.BinaryReader;
import dev.phrasebook.internal.openmath.json.JsonReader;
import dev.phrasebook.internal.openmath.popcorn.PopcornReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Detects the format of an input from its first bytes, and opens the matching reader. */
final class FormatDetection {
    /**
     * Recognises LaTeX, for a better message: a command, a script in braces or {@code $$}. It must come before any
     * quote, since a quoted string of Popcorn may contain those.
     */
    private static final Pattern LATEX = Pattern.compile("^[^\"'`]*?(\\\\[A-Za-z(\\[]|[_^]\\{|\\$\\$)");

    /** The limit on nested archives, which is needed because an archive can contain itself. */
    private static final int DEEPEST_ARCHIVE = 8;

    private final Settings settings;
    private final Dialect dialect;
    private final MarkupReaders markup;
    private final InputContext context;
    private final InputMeter meter;
    private final int archivesAround;

    FormatDetection(Settings settings, MarkupReaders markup, InputMeter meter) {
        this(settings, markup, meter, 0);
    }

    private FormatDetection(Settings settings, MarkupReaders markup, InputMeter meter, int archivesAround) {
        this.meter = meter;
        this.archivesAround = archivesAround;
        this.settings = settings;
        this.dialect = settings.dialect();
        this.markup = markup;
        this.context = markup.context();
    }

    FormulaSource open(Path file) {
        return new Deferred() {
            @Override
            FormulaSource open() throws IOException {
                return detect(PeekedBytes.of(own(Files.newInputStream(file))), file);
            }
        };
    }

    FormulaSource open(InputStream input) {
        return new Deferred() {
            @Override
            FormulaSource open() throws IOException {
                return detect(PeekedBytes.of(input), null);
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

    /** Returns the detection for one file within the current archive. */
    FormatDetection forEntry(String path) {
        return new FormatDetection(settings, markup.forEntry(path), meter, archivesAround + 1);
    }

    /** The position that names the input as a whole, with no line. */
    Position whole() {
        return context.whole();
    }

    boolean recognizes(Path file) {
        String name = String.valueOf(file.getFileName());
        if (InputKinds.isNamedAsInput(name, dialect)) {
            return true;
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            return InputKinds.startsAsInput(name, PeekedBytes.of(bytes), dialect);
        } catch (IOException unreadable) {
            return true;
        }
    }

    /** Opens the current file of an archive. A file that does not look like input is skipped with a warning. */
    FormulaSource openIfWanted(String name, Archive archive) {
        return new Deferred() {
            @Override
            FormulaSource open() throws IOException {
                PeekedBytes bytes = PeekedBytes.of(archive.content());
                if (InputKinds.isNamedAsInput(name, dialect) || InputKinds.startsAsInput(name, bytes, dialect)) {
                    return detect(bytes, null);
                }
                context.warn(0, 0, "skipped, since it is of no kind that is being read");
                return () -> null;
            }
        };
    }

    private FormulaSource detect(PeekedBytes bytes, @Nullable Path file) throws IOException {
        Compression.refuseUnsupported(bytes);
        if (Archive.isOne(bytes)) {
            if (archivesAround == DEEPEST_ARCHIVE) {
                throw new Fault("archives are nested more than " + DEEPEST_ARCHIVE + " deep; unpack the outer ones");
            }
            return new ArchiveSource(Archive.open(bytes, file), this);
        }
        bytes.reportTo(meter);
        if (!InputKinds.isTyped(dialect) && BinaryReader.recognizes(bytes.start(2))) {
            return new BinaryReader(bytes.stream(), context);
        }
        return detect(DecodedText.of(bytes));
    }

    private FormulaSource detect(DecodedText text) throws IOException {
        if (dialect == Dialect.POPCORN) {
            return new PopcornReader(text, context);
        }
        if (InputKinds.isTyped(dialect)) {
            return new InfixReader(text, context, settings.infixSyntax());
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
                                    ? Remedies.LATEX
                                    : "this is not XML, HTML, JSON or binary OpenMath; if it is infix, such as sin(x) + 1, use "
                                            + context.remedies().from(Dialect.INFIX) + ", and if it is Popcorn, use "
                                            + context.remedies().from(Dialect.POPCORN))
                    .at(text.linesBefore() + 1, 1);
        }
        return Documents.open(text, markup);
    }

    /** Opens the input when the first formula is requested, so that a failure to open it is reported like any other. */
    private abstract class Deferred implements FormulaSource {
        private @Nullable FormulaSource source;
        private @Nullable InputStream owned;

        abstract FormulaSource open() throws IOException;

        /** Registers a stream that this source opened, and so must close. */
        InputStream own(InputStream stream) {
            owned = stream;
            return stream;
        }

        @Override
        public @Nullable Found next() {
            meter.startFormula();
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
                // A failure to close is harmless, since reading is over.
            }
        }
    }
}
