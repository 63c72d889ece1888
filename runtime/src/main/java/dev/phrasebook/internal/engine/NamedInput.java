package dev.phrasebook.internal.engine;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Dialect;
import dev.phrasebook.EditSummary;
import dev.phrasebook.Format;
import dev.phrasebook.Formula;
import dev.phrasebook.FormulaResult;
import dev.phrasebook.PlacedFormula;
import dev.phrasebook.Position;
import dev.phrasebook.internal.check.Checker;
import dev.phrasebook.internal.check.KnownSymbols;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.core.ReadingOptions;
import dev.phrasebook.internal.core.SourceMap;
import dev.phrasebook.internal.core.SourceRecorder;
import dev.phrasebook.internal.core.TermIds;
import dev.phrasebook.internal.document.DomDocument;
import dev.phrasebook.internal.document.Embedding;
import dev.phrasebook.internal.document.MarkupReaders;
import dev.phrasebook.internal.document.XmlDocument;
import dev.phrasebook.internal.infix.InfixReader;
import dev.phrasebook.internal.io.InputMeter;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Expr;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamReader;
import org.w3c.dom.Element;

/**
 * The implementation of {@code Phrasebook}'s methods for reading, checking, embedding and editing. An instance serves
 * one input, whose name appears in positions and messages.
 */
public final class NamedInput {
    private final Settings settings;
    private final InputContext context;
    private final InputMeter meter;

    public NamedInput(Settings settings, String name) {
        this(
                settings,
                settings.contextFor(name),
                new InputMeter(settings.readingListener().orElse(null)));
    }

    private NamedInput(Settings settings, InputContext context, InputMeter meter) {
        this.settings = settings;
        this.context = context;
        this.meter = meter;
    }

    public Stream<Formula> formulas(String text) {
        return plain(readers -> detection(readers).open(text));
    }

    public Stream<Formula> formulas(InputStream input) {
        return plain(readers -> detection(readers).open(input));
    }

    public Stream<Formula> formulas(Path file) {
        return plain(readers -> detection(readers).open(file));
    }

    public Stream<Formula> formulas(XMLStreamReader cursor) {
        return plain(readers -> XmlDocument.at(cursor, readers));
    }

    public Stream<Formula> formulas(Element element) {
        return plain(readers -> DomDocument.of(element, readers));
    }

    public Stream<PlacedFormula> placedFormulas(InputStream input) {
        return placed(readers -> detection(readers).open(input));
    }

    public Stream<PlacedFormula> placedFormulas(Path file) {
        return placed(readers -> detection(readers).open(file));
    }

    public Stream<PlacedFormula> placedFormulas(XMLStreamReader cursor) {
        return placed(readers -> XmlDocument.at(cursor, readers));
    }

    public Stream<PlacedFormula> placedFormulas(Element element) {
        return placed(readers -> DomDocument.of(element, readers));
    }

    public static Stream<FormulaResult> results(Path file, Settings settings) {
        return results(file.toString(), settings, detection -> detection.open(file));
    }

    public static Stream<FormulaResult> results(InputStream input, String name, Settings settings) {
        return results(name, settings, detection -> detection.open(input));
    }

    private static Stream<FormulaResult> results(
            String name, Settings settings, Function<FormatDetection, FormulaSource> open) {
        InputMeter meter = new InputMeter(settings.readingListener().orElse(null));
        ResultMaker results = new ResultMaker(settings.warnings(), meter);
        InputContext context = new InputContext(name, settings.limits(), settings.remedies(), results::warn);
        NamedInput input = new NamedInput(settings, context, meter);
        FormulaSource source =
                input.open(readers -> open.apply(input.detection(readers)), settings.enclosingElements());
        return FormulaStreams.stream(source, context.whole(), settings, results);
    }

    /** Parses infix text as one formula, and transforms it like any formula that is read. */
    public static Expr<?> parse(String text, Settings settings) {
        InputContext context = settings.contextFor("<string>");
        FormulaSource.Found found = new FormulaSource.Found(
                context.at(1, 1), () -> InfixReader.parse(text, context, settings.infixSyntax()));
        return FormulaStreams.convert(found, TermIds.NONE, settings).expr();
    }

    public boolean recognizes(Path file) {
        return detection(readers()).recognizes(file);
    }

    /** Returns the single formula of a stream, and closes the stream. Throws if there is none, or more than one. */
    public Expr<?> only(Stream<Formula> formulas) {
        try (formulas) {
            List<Formula> found = formulas.limit(2).toList();
            if (found.isEmpty()) {
                throw new Fault("there is no formula here; expected <math>, <OMOBJ> or a bare expression")
                        .in(context.whole(), settings.remedies());
            }
            if (found.size() > 1) {
                throw new Fault("here is a second formula; use formulas() to read several")
                        .in(found.get(1).position(), settings.remedies());
            }
            return found.get(0).expr();
        }
    }

    /**
     * Checks each formula of this input, and returns their number.
     *
     * @param reading calls one of the {@code formulas} methods on its argument, a copy of this input that records
     *     positions
     */
    public long check(Function<NamedInput, Stream<Formula>> reading, Consumer<Diagnostic> findings) {
        SourceRecorder positions = new SourceRecorder();
        InputContext checking = context.recordingPositionsIn(positions).reportingDoubtsTo(UsersCode.handler(findings));
        KnownSymbols known = knownSymbols(settings);
        AtomicLong count = new AtomicLong();
        try (Stream<Formula> formulas = reading.apply(new NamedInput(settings, checking, meter))) {
            formulas.forEach(formula -> {
                count.incrementAndGet();
                Checker.check(formula, positions.take(), known, settings.limits())
                        .forEach(findings);
            });
        }
        return count.get();
    }

    /** Checks a formula that was not read from an input, so its findings have no positions. */
    public static List<Diagnostic> check(Expr<?> expr, Settings settings) {
        return Checker.check(
                new Formula(expr, Position.UNKNOWN), new SourceMap(), knownSymbols(settings), settings.limits());
    }

    /** Copies a document with its formulas converted to another format, and returns their number. */
    public long embed(InputStream input, Format format, OutputStream output) {
        Embedder embedder =
                new Embedder(Encoders.xml(format, settings), Encoders.droppedBy(format, settings), settings);
        return Embedding.run(input, readers(), embedder, /* forDisplay= */ format == Format.PRESENTATION, output);
    }

    /** Copies a document, and changes only those terms of its formulas that the settings or the function change. */
    public EditSummary edit(
            InputStream input, Function<? super PlacedFormula, ? extends Expr<?>> change, OutputStream output) {
        return new DocumentEditor(settings, context, change).run(input, output);
    }

    static KnownSymbols knownSymbols(Settings settings) {
        return new KnownSymbols(settings.dictionaries(), settings.dialect() == Dialect.MATHML2, settings.remedies());
    }

    private Stream<Formula> plain(Function<MarkupReaders, FormulaSource> source) {
        return FormulaStreams.recovering(
                open(source, /* keepEnclosing= */ false), context.whole(), settings, (formula, enclosing) -> formula);
    }

    private Stream<PlacedFormula> placed(Function<MarkupReaders, FormulaSource> source) {
        return FormulaStreams.recovering(
                open(source, /* keepEnclosing= */ true), context.whole(), settings, PlacedFormula::new);
    }

    /** Opens the formulas or, if the settings have a pattern to search for, its matches in them. */
    private FormulaSource open(Function<MarkupReaders, FormulaSource> source, boolean keepEnclosing) {
        ReadingOptions options = settings.reading(keepEnclosing);
        if (settings.searchPattern().isEmpty()) {
            return source.apply(new MarkupReaders(context, options));
        }
        SourceRecorder positions = new SourceRecorder();
        FormulaSource formulas = source.apply(new MarkupReaders(context.recordingPositionsIn(positions), options));
        return new MatchSource(formulas, settings.searchPattern().get(), positions, settings.limits());
    }

    private MarkupReaders readers() {
        return new MarkupReaders(context, settings.reading(/* keepEnclosing= */ false));
    }

    private FormatDetection detection(MarkupReaders readers) {
        return new FormatDetection(settings, readers, meter);
    }
}
