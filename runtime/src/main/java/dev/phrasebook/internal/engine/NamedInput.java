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
import dev.phrasebook.internal.core.TermIds;
import dev.phrasebook.internal.document.DocumentEditing;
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
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamReader;
import org.w3c.dom.Element;

/** One input under one set of settings: the ways in which the facade reads, checks and embeds it. */
public final class NamedInput {
    private final Settings settings;
    private final InputContext context;
    private final MarkupReaders markup;
    private final InputMeter meter;

    public NamedInput(Settings settings, String name) {
        this(
                settings,
                name,
                settings.warnings(),
                new InputMeter(settings.readingListener().orElse(null)));
    }

    private NamedInput(Settings settings, String name, Consumer<Diagnostic> warnings, InputMeter meter) {
        this.meter = meter;
        this.settings = settings;
        this.context = new InputContext(name, settings.limits(), settings.remedies(), warnings);
        this.markup = new MarkupReaders(context, settings.reading());
    }

    public Stream<Formula> formulas(String text) {
        return stream(detection().open(text));
    }

    public Stream<Formula> formulas(InputStream input) {
        return stream(detection().open(input));
    }

    public Stream<Formula> formulas(Path file) {
        return stream(detection().open(file));
    }

    public Stream<Formula> formulas(XMLStreamReader cursor) {
        return stream(XmlDocument.at(cursor, markup));
    }

    public Stream<Formula> formulas(Element element) {
        return stream(DomDocument.of(element, markup));
    }

    public Stream<PlacedFormula> placedFormulas(InputStream input) {
        return placed(() -> detection().open(input));
    }

    public Stream<PlacedFormula> placedFormulas(Path file) {
        return placed(() -> detection().open(file));
    }

    public Stream<PlacedFormula> placedFormulas(XMLStreamReader cursor) {
        return placed(() -> XmlDocument.at(cursor, markup));
    }

    public Stream<PlacedFormula> placedFormulas(Element element) {
        return placed(() -> DomDocument.of(element, markup));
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
        NamedInput input = new NamedInput(settings, name, results::warn, meter);
        if (settings.enclosingElements()) {
            input.context.keepEnclosing();
        }
        return FormulaStreams.stream(
                input.searched(open.apply(input.detection())), input.context.whole(), settings, results);
    }

    /** The one formula that infix text is. */
    public static Expr<?> parse(String text, Settings settings) {
        InputContext context = settings.contextFor("<string>");
        FormulaSource.Found found = new FormulaSource.Found(
                context.at(1, 1), () -> InfixReader.parse(text, context, settings.infixSyntax()));
        return FormulaStreams.convert(found, TermIds.NONE, settings).expr();
    }

    public boolean recognizes(Path file) {
        return detection().recognizes(file);
    }

    /** The object of formulas that must be exactly one. It closes them. */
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

    /** Checks each of this input's formulas, of which none has been read yet, and gives their number. It closes them. */
    public long check(Stream<Formula> formulas, Consumer<Diagnostic> findings) {
        context.takeSourceMap();
        context.reportDoubtsTo(UsersCode.handler(findings));
        KnownSymbols known = knownSymbols(settings);
        AtomicLong count = new AtomicLong();
        try (formulas) {
            formulas.forEach(formula -> {
                count.incrementAndGet();
                Checker.check(formula, context.takeSourceMap(), known, settings.limits())
                        .forEach(findings);
            });
        }
        return count.get();
    }

    /** The findings in an object that was not read, and so has no positions. */
    public static List<Diagnostic> check(Expr<?> expr, Settings settings) {
        return Checker.check(
                new Formula(expr, Position.UNKNOWN), new SourceMap(), knownSymbols(settings), settings.limits());
    }

    /** Copies a document with its formulas in another format, and gives their number. */
    public long embed(InputStream input, Format format, OutputStream output) {
        Embedder embedder =
                new Embedder(Encoders.xml(format, settings), Encoders.droppedBy(format, settings), settings);
        return Embedding.run(input, markup, embedder, /* forDisplay= */ format == Format.PRESENTATION, output);
    }

    /** Copies a document, and changes only those terms of its formulas that the settings or the function change. */
    public EditSummary edit(
            InputStream input, Function<? super PlacedFormula, ? extends Expr<?>> change, OutputStream output) {
        DocumentEditor editor = new DocumentEditor(settings, context, change);
        ReadingOptions keepingPresentation =
                new ReadingOptions(settings.dialect(), settings.conditions(), settings.lenient(), true);
        DocumentEditing.run(input, new MarkupReaders(context, keepingPresentation), editor, output);
        return editor.summary();
    }

    static KnownSymbols knownSymbols(Settings settings) {
        return new KnownSymbols(settings.dictionaries(), settings.dialect() == Dialect.MATHML2, settings.remedies());
    }

    /** The matches in the formulas if a pattern is sought, and else the formulas. */
    private FormulaSource searched(FormulaSource formulas) {
        return settings.sought().isEmpty()
                ? formulas
                : new MatchSource(formulas, settings.sought().get(), context);
    }

    private FormatDetection detection() {
        return new FormatDetection(settings, markup, meter);
    }

    private Stream<Formula> stream(FormulaSource source) {
        return FormulaStreams.recovering(searched(source), context.whole(), settings, (formula, enclosing) -> formula);
    }

    private Stream<PlacedFormula> placed(Supplier<FormulaSource> source) {
        context.keepEnclosing();
        return FormulaStreams.recovering(searched(source.get()), context.whole(), settings, PlacedFormula::new);
    }
}
