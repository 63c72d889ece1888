package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.document.DomOutput;
import dev.phrasebook.internal.engine.Derivatives;
import dev.phrasebook.internal.engine.Encoders;
import dev.phrasebook.internal.engine.FormulaOutput;
import dev.phrasebook.internal.engine.NamedInput;
import dev.phrasebook.internal.engine.RuleTexts;
import dev.phrasebook.internal.engine.Settings;
import dev.phrasebook.internal.engine.UsersCode;
import dev.phrasebook.internal.lexical.SymbolUrls;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.internal.xml.StaxCopier;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.rewrite.Pattern;
import dev.phrasebook.rewrite.Rule;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Reads, writes and checks formulas. This is the library's entry point: use {@link #standard()}, or {@link #builder()}
 * to set options.
 *
 * <pre>{@code
 * Phrasebook phrasebook = Phrasebook.standard();
 * Expr<?> formula = phrasebook.parse("sin(x) + 1");
 * String mathml = phrasebook.write(formula, Format.MATHML);
 * Expr<?> again = phrasebook.read(mathml);   // equal to formula
 * }</pre>
 *
 * <table>
 * <caption>Which method to use</caption>
 * <tr><th>To</th><th>One formula</th><th>Many formulas</th></tr>
 * <tr><td>Read</td><td>{@link #parse}, {@link #read(String) read}</td>
 * <td>{@link #formulas(Path) formulas}, {@link #results(Path) results}</td></tr>
 * <tr><td>Write</td><td>{@link #write(Expr, Format) write}, {@link #toBytes}</td><td>{@link #writer}</td></tr>
 * <tr><td>Check</td><td>{@link #check(Expr) check}</td><td>{@link #check(Path, Consumer) check}</td></tr>
 * <tr><td>Change a document</td><td></td><td>{@link #embed}, {@link #edit}</td></tr>
 * </table>
 *
 * <p>Bad input causes a {@link PhrasebookException} and no other exception. Its subclass {@link LimitException} means
 * that a {@link Limit} was exceeded. A URL or file that the input refers to is never fetched.
 *
 * <p>A phrasebook is immutable and thread-safe. The callbacks and streams that you give it are only used on the thread
 * that called it.
 */
public final class Phrasebook {
    private static final Phrasebook STANDARD = builder().build();

    private final Settings settings;

    private Phrasebook(Settings settings) {
        this.settings = settings;
    }

    /** Returns the phrasebook with the default options. */
    public static Phrasebook standard() {
        return STANDARD;
    }

    /** Returns a builder that starts with the default options. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts with this phrasebook's options. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.settings.from(settings);
        builder.limits = settings.limits();
        return builder;
    }

    /** The dialect that input is read in, as set by {@link Builder#from}. */
    public Dialect dialect() {
        return settings.dialect();
    }

    /**
     * Parses one formula as people type it, such as {@code sin(x)^2 + 1}. It may span several lines. The syntax is
     * {@link Dialect#INFIX}, unless this phrasebook's dialect is {@link Dialect#SBML_INFIX}.
     *
     * @throws PhrasebookException if the text is not one valid formula
     */
    public Expr<?> parse(String infix) {
        return NamedInput.parse(infix, settings);
    }

    /**
     * Parses a pattern to search formulas for. It is written as for {@link #parse}, and each {@code ?name} is a
     * <em>hole</em> that matches any term, as in {@code ?v * ?s / (?k + ?s)}.
     *
     * @throws PhrasebookException if the text is not a valid pattern. Its position has the column of the mistake
     */
    public Pattern<Sort> pattern(String text) {
        return RuleTexts.pattern(text, settings);
    }

    /**
     * Parses a rewrite rule: a {@linkplain #pattern pattern}, an arrow and a replacement.
     *
     * <pre>{@code
     * Rule rule = phrasebook.rule("ln(?a^?n) -> ?n * ln(?a)");
     * Phrasebook rewriting = phrasebook.toBuilder().rule(rule).build();
     * rewriting.parse("ln(x^2)");   // 2 * ln(x)
     * }</pre>
     *
     * @throws PhrasebookException for a syntax error, a hole in the replacement that the pattern lacks, or a
     *     replacement of a different sort than the pattern, such as a truth value for a number. Its position has the
     *     column of the mistake
     */
    public Rule rule(String text) {
        return RuleTexts.rule(text, settings);
    }

    /**
     * Returns the derivative of a formula with respect to a variable. It works like
     * {@link dev.phrasebook.rewrite.Rewrites#differentiate}, but also uses the definitions in this phrasebook's
     * {@linkplain Builder#dictionary dictionaries}, and keeps to its limits.
     *
     * @throws PhrasebookException if the formula is a truth value, a set or a function, if a lambda or a defined symbol
     *     has the wrong number of arguments, or if a limit is exceeded
     */
    public Expr<Sort.Arithmetic> differentiate(Expr<?> formula, String variable) {
        return Derivatives.ofGiven(formula, requireNonNull(variable), settings).asArithmetic();
    }

    /**
     * Reads text that contains exactly one formula. By default the text must be XML, HTML or JSON, and the format is
     * detected. For text such as {@code x + 1}, use {@link #parse}.
     *
     * @throws PhrasebookException if the text is invalid, or contains no formula or more than one
     */
    public Expr<?> read(String text) {
        NamedInput input = new NamedInput(settings, "<string>");
        return input.only(input.formulas(text));
    }

    /**
     * Reads bytes that contain exactly one formula, as a file would. They may be binary OpenMath, or compressed.
     *
     * @throws PhrasebookException if the input is invalid, or contains no formula or more than one
     */
    public Expr<?> read(byte[] bytes) {
        NamedInput input = new NamedInput(settings, "<bytes>");
        return input.only(input.formulas(new ByteArrayInputStream(bytes)));
    }

    /**
     * Reads the one formula in the element that a StAX reader is at, and leaves the reader on that element's end tag.
     * Use it while you parse a larger document yourself.
     *
     * @throws PhrasebookException if the element is invalid, or contains no formula or more than one
     */
    public Expr<?> read(XMLStreamReader cursor) {
        NamedInput input = new NamedInput(settings, "<cursor>");
        return input.only(input.formulas(cursor));
    }

    /**
     * Reads the one formula in a DOM element.
     *
     * @throws PhrasebookException if the element is invalid, or contains no formula or more than one
     */
    public Expr<?> read(Element element) {
        NamedInput input = new NamedInput(settings, "<dom>");
        return input.only(input.formulas(element));
    }

    /**
     * Reads every formula in the element that a StAX reader is at, and leaves the reader on that element's end tag.
     *
     * @throws PhrasebookException if the XML or a formula is invalid
     */
    public List<Formula> formulas(XMLStreamReader cursor) {
        return new NamedInput(settings, "<cursor>").formulas(cursor).toList();
    }

    /**
     * Reads every formula in a DOM element.
     *
     * @throws PhrasebookException if a formula is invalid
     */
    public List<Formula> formulas(Element element) {
        return new NamedInput(settings, "<dom>").formulas(element).toList();
    }

    /**
     * Returns the formulas in a file, in order. The file may be a document that contains formulas, such as an SBML
     * model or a web page. It may be compressed, or be an archive of such files. Close the stream to close the file.
     *
     * <pre>{@code
     * try (Stream<Formula> formulas = phrasebook.formulas(Path.of("model.xml"))) {
     *     formulas.forEach(formula -> System.out.println(formula.position() + ": " + formula.expr()));
     * }
     * }</pre>
     *
     * <p>Reading is lazy, so it is the stream's terminal operation that throws {@link PhrasebookException} for a bad
     * formula or a missing file. To continue past failures, use {@link #results(Path)}.
     */
    public Stream<Formula> formulas(Path file) {
        return new NamedInput(settings, file.toString()).formulas(file);
    }

    /**
     * Like {@link #formulas(Path)}, for an input stream. Close the returned stream; the input stays open.
     *
     * @param name what positions and messages call the input, such as a file name
     */
    public Stream<Formula> formulas(InputStream input, String name) {
        return new NamedInput(settings, name).formulas(input);
    }

    /** Like {@link #formulas(Path)}, but also returns the elements around each formula. Close the stream. */
    public Stream<PlacedFormula> placedFormulas(Path file) {
        return new NamedInput(settings, file.toString()).placedFormulas(file);
    }

    /**
     * Like {@link #formulas(InputStream, String)}, but also returns the elements around each formula. Close the
     * returned stream; the input stays open.
     */
    public Stream<PlacedFormula> placedFormulas(InputStream input, String name) {
        return new NamedInput(settings, name).placedFormulas(input);
    }

    /**
     * Like {@link #formulas(XMLStreamReader)}, but also returns the elements around each formula, starting with the
     * element that the reader is at.
     */
    public List<PlacedFormula> placedFormulas(XMLStreamReader cursor) {
        return new NamedInput(settings, "<cursor>").placedFormulas(cursor).toList();
    }

    /**
     * Like {@link #formulas(Element)}, but also returns the elements around each formula, starting with the root of the
     * element's document.
     */
    public List<PlacedFormula> placedFormulas(Element element) {
        return new NamedInput(settings, "<dom>").placedFormulas(element).toList();
    }

    /**
     * Like {@link #formulas(Path)}, but never throws for bad input. Each result holds either a formula or its failure,
     * together with its position and its warnings. Only a warning that belongs to no formula goes to
     * {@link Builder#onWarning}. Close the stream.
     */
    public Stream<FormulaResult> results(Path file) {
        return NamedInput.results(file, settings);
    }

    /**
     * Like {@link #results(Path)}, for an input stream. Close the returned stream; the input stays open.
     *
     * @param name what positions and messages call the input, such as a file name
     */
    public Stream<FormulaResult> results(InputStream input, String name) {
        return NamedInput.results(input, name, settings);
    }

    /**
     * Returns whether a file may contain formulas, judging by its name or its first bytes. Use it to choose files when
     * walking a folder. It returns true for a file that cannot be opened, so that reading the file reports why.
     */
    public boolean recognizes(Path file) {
        return new NamedInput(settings, file.toString()).recognizes(file);
    }

    /**
     * Returns a formula as text in the given format, with no line break at the end.
     *
     * @throws PhrasebookException if the format cannot represent the formula, or a limit is exceeded
     * @throws IllegalArgumentException for {@link Format#BINARY}, which needs {@link #toBytes}
     */
    public String write(Expr<?> expr, Format format) {
        if (format == Format.BINARY) {
            throw new IllegalArgumentException("the binary encoding is not text; use toBytes");
        }
        byte[] bytes = toBytes(expr, format);
        return new String(bytes, 0, bytes.length - 1, UTF_8);
    }

    /**
     * Returns a formula as the contents of a file in the given format. Text is in UTF-8, and ends with a line break.
     *
     * @throws PhrasebookException if the format cannot represent the formula, or a limit is exceeded
     */
    public byte[] toBytes(Expr<?> expr, Format format) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (FormulaWriter writer = writer(bytes, format)) {
            writer.write(expr);
        }
        return bytes.toByteArray();
    }

    /**
     * Writes a formula as one element to a StAX writer. Use it while you write a larger document yourself.
     *
     * @throws PhrasebookException if the format cannot represent the formula, a limit is exceeded, or the writer fails
     * @throws IllegalArgumentException if the format is not {@linkplain Format#isXml() XML}
     */
    public void write(Expr<?> expr, Format format, XMLStreamWriter cursor) {
        StaxCopier.copy(write(expr, requireXml(format)), cursor);
    }

    /**
     * Appends a formula to a DOM node as one element, and returns that element.
     *
     * @throws PhrasebookException if the format cannot represent the formula, or a limit is exceeded
     * @throws IllegalArgumentException if the format is not {@linkplain Format#isXml() XML}
     */
    public Element write(Expr<?> expr, Format format, Node parent) {
        return DomOutput.append(write(expr, requireXml(format)), parent);
    }

    /** Returns a writer for any number of formulas. Close it to complete the output; the stream stays open. */
    public FormulaWriter writer(OutputStream output, Format format) {
        return new FormulaWriter(new FormulaOutput(output, format, settings));
    }

    /**
     * Copies an XML or HTML document, and converts each formula in it to the given format. The rest of the document is
     * kept, and the copy is in UTF-8. Neither stream is closed.
     *
     * <pre>{@code
     * phrasebook.embed(in, "page.html", Format.PRESENTATION, out);   // formulas that a browser can display
     * }</pre>
     *
     * @param name what positions and messages call the input, such as a file name
     * @return the number of formulas
     * @throws PhrasebookException if the input is not one XML or HTML document, or a formula cannot be converted. The
     *     output is then incomplete
     * @throws IllegalArgumentException if the format is not {@linkplain Format#isXml() XML}
     */
    public long embed(InputStream input, String name, Format format, OutputStream output) {
        return new NamedInput(settings, name).embed(input, format, output);
    }

    /**
     * Copies an XML or HTML document, and applies a function to each formula in it. Only the terms that change are
     * rewritten. Every other term keeps its exact text, including comments and ids. So does the rest of the document,
     * which also keeps its character encoding. Neither stream is closed.
     *
     * <pre>{@code
     * phrasebook.edit(in, "model.xml", law -> Rewrites.rename(law.expr(), Map.of("time", "t")), out);
     * }</pre>
     *
     * <p>A term that the function moves keeps its text if it is still the same Java object, as it is with
     * {@code Rewrites}. In an SBML or CellML model, new terms are written in the subset of MathML that the model's
     * version allows. A formula that has only Presentation MathML is copied unchanged, and is not counted.
     *
     * @param name what positions and messages call the input, such as a file name
     * @param change receives each formula after the builder's {@linkplain Builder#rule rules} and other transformations
     *     have been applied, and returns the formula to put in its place. It must not return null
     * @throws PhrasebookException if the input is not one XML or HTML document, a formula is invalid, or the document
     *     cannot represent a new term. The output is then incomplete. Under {@link Builder#keepGoing}, such a formula
     *     is reported and left unchanged
     */
    public EditSummary edit(
            InputStream input,
            String name,
            Function<? super PlacedFormula, ? extends Expr<?>> change,
            OutputStream output) {
        return new NamedInput(settings, name).edit(input, change, output);
    }

    /**
     * Returns the problems in a formula, or an empty list if it has none. A formula that was read without an error may
     * still have any of these:
     *
     * <ul>
     * <li>a symbol that no known dictionary declares;
     * <li>a wrong number of arguments, as in {@code sin(x, y)};
     * <li>a symbol in the wrong role, such as the constant pi called as a function;
     * <li>an operand of the wrong sort, as in {@code true + 1};
     * <li>a malformed construct, such as a piecewise definition with two "otherwise" cases.
     * </ul>
     *
     * @throws LimitException if the formula is too deep or has too many nodes
     */
    public List<Diagnostic> check(Expr<?> expr) {
        return NamedInput.check(expr, settings);
    }

    /**
     * Checks every formula in an input as {@link #check(Expr)} does, and reports each problem with its own position. An
     * unknown symbol is reported only once. The input stays open.
     *
     * @param name what positions and messages call the input, such as a file name
     * @return the number of formulas
     * @throws PhrasebookException if the input or a formula cannot be read at all
     */
    public long check(InputStream input, String name, Consumer<Diagnostic> findings) {
        return new NamedInput(settings, name).check(named -> named.formulas(input), findings);
    }

    /** Like {@link #check(InputStream, String, Consumer)}, for a file. */
    public long check(Path file, Consumer<Diagnostic> findings) {
        return new NamedInput(settings, file.toString()).check(named -> named.formulas(file), findings);
    }

    /**
     * Returns the name of the MathML element for a symbol, if it has one: {@code ceiling} for
     * {@code rounding1.ceiling}.
     */
    public static Optional<String> mathmlElement(Symbol<?> symbol) {
        return Encoders.mathmlElement(symbol);
    }

    /**
     * Returns the symbol that MathML's {@code <csymbol>} is read as when it has this {@code definitionURL}. A URL of
     * the form {@code base/dictionary#name} gives the symbol with that base, dictionary and name. Any other URL gives a
     * symbol that stands for just that URL, like those in {@link SbmlSymbols}.
     *
     * <pre>{@code
     * Phrasebook.symbolAt("http://www.openmath.org/cd/transc1#sin");   // Transc1.SIN
     * Phrasebook.symbolAt("http://www.sbml.org/sbml/symbols/time");    // SbmlSymbols.TIME
     * }</pre>
     */
    public static Symbol<?> symbolAt(String url) {
        Symbol<?> inDictionary = SymbolUrls.inDictionary(url);
        return inDictionary == null ? SymbolUrls.external(url) : inDictionary;
    }

    private static Format requireXml(Format format) {
        if (!format.isXml()) {
            throw new IllegalArgumentException(format.label() + " is not an XML format");
        }
        return format;
    }

    /**
     * Sets the options of a {@link Phrasebook}. Options for reading never affect how a formula is written. A boolean
     * option is off by default, unless its method says otherwise. A builder is not thread-safe.
     *
     * <pre>{@code
     * Phrasebook phrasebook = Phrasebook.builder()
     *         .from(Dialect.INFIX)
     *         .pretty(true)
     *         .onWarning(System.err::println)
     *         .build();
     * }</pre>
     *
     * <p>Some options transform each formula as it is read. They apply in this order, whatever the order of the calls:
     * {@link #find}, {@link #expand}, {@link #rule}, {@link #derivative}, {@link #stripAnnotations}.
     */
    public static final class Builder {
        private final Settings.Builder settings = new Settings.Builder();
        private Limits limits = Limits.STANDARD;

        private Builder() {}

        /** Sets the dialect that input is read in. The default is {@link Dialect#AUTO}. */
        public Builder from(Dialect dialect) {
            settings.dialect(dialect);
            return this;
        }

        /** Sets how MathML's {@code <condition>} is read. The default is {@link Conditions#STANDARD}. */
        public Builder conditions(Conditions conditions) {
            settings.conditions(conditions);
            return this;
        }

        /**
         * Repairs the known mistakes in the markup of programs such as REDUCE, SymPy and Maxima, with a warning for
         * each repair.
         */
        public Builder lenient(boolean lenient) {
            settings.lenient(lenient);
            return this;
        }

        /**
         * Accepts a formula that has only Presentation MathML. It is read as a single identifier that carries the
         * markup, which {@link Format#HTML} displays unchanged. By default such a formula is refused, because it says
         * how it looks but not what it means.
         */
        public Builder keepPresentation(boolean keepPresentation) {
            settings.keepPresentation(keepPresentation);
            return this;
        }

        /**
         * Removes annotations, including units, from each formula that is read. Those that affect the meaning
         * (OpenMath's semantic attributions, such as types) are kept.
         */
        public Builder stripAnnotations(boolean stripAnnotations) {
            settings.stripAnnotations(stripAnnotations);
            return this;
        }

        /**
         * Replaces symbols by their definitions in each formula that is read. For example,
         * {@code expand("transc1.sec")} turns {@code sec(x)} into {@code 1 / cos(x)}. Call it again to add more
         * symbols.
         *
         * @param name one symbol, or a dictionary such as {@code transc1} for all its symbols that have definitions.
         *     {@link #build} throws if the name is unknown or has no definition
         */
        public Builder expand(String name) {
            settings.addExpanded(name);
            return this;
        }

        /**
         * Adds a rewrite rule to apply to each formula that is read, after {@link #expand}. {@link Limit#STEPS} limits
         * the work.
         *
         * @see Phrasebook#rule
         */
        public Builder rule(Rule rule) {
            settings.addRules(rule);
            return this;
        }

        /** Applies the rules repeatedly, until the formula no longer changes. By default there is one pass. */
        public Builder repeatRules(boolean repeat) {
            settings.repeatRules(repeat);
            return this;
        }

        /**
         * Replaces each formula that is read by its {@linkplain Phrasebook#differentiate derivative}, after the rules
         * have been applied. Each further call differentiates once more.
         */
        public Builder derivative(String variable) {
            settings.addDerivatives(variable);
            return this;
        }

        /**
         * Makes reading return the matches of a pattern instead of whole formulas. Each match comes as a formula of its
         * own, with the position of the matched term and the elements around the formula that contains it. A second
         * call replaces the pattern. {@code parse}, {@code embed} and {@code edit} ignore this option.
         *
         * <p>It has no effect on {@link Phrasebook#parse}, {@link Phrasebook#embed} or {@link Phrasebook#edit}.
         *
         * <pre>{@code
         * Pattern<?> squares = Phrasebook.standard().pattern("?x^2");
         * try (Stream<Formula> matches = Phrasebook.builder().find(squares).build().formulas(file)) {
         *     matches.forEach(match -> System.out.println(match.position() + ": " + match.expr()));
         * }
         * }</pre>
         */
        public Builder find(Pattern<?> pattern) {
            settings.searchPattern(pattern);
            return this;
        }

        /**
         * Sets whether {@link Phrasebook#results(Path)} records the elements around each formula. It is on by default;
         * turning it off makes reading faster.
         */
        public Builder enclosingElements(boolean enclosingElements) {
            settings.enclosingElements(enclosingElements);
            return this;
        }

        /**
         * Allows {@linkplain SbmlSymbols#distributions() SBML's random distributions} when reading
         * {@link Dialect#SBML_INFIX}, and when writing {@link Format#SBML_INFIX} or {@link Format#SBML}. By default a
         * name such as {@code normal} is an ordinary name.
         */
        public Builder distrib(boolean distrib) {
            settings.distrib(distrib);
            return this;
        }

        /** Reads this name in infix as a variable, even if it is the name of a built-in constant such as {@code pi}. */
        public Builder ownVariable(String name) {
            settings.addOwnVariables(name);
            return this;
        }

        /**
         * Reads this name in infix as your own function, even if it is the name of a built-in one such as {@code gcd}.
         */
        public Builder ownFunction(String name) {
            settings.addOwnFunctions(name);
            return this;
        }

        /**
         * Sets a listener that is told how many bytes of a file or stream have been read, while reading or checking.
         */
        public Builder onReading(ReadingListener listener) {
            settings.readingListener(listener);
            return this;
        }

        /** Indents XML and JSON output. */
        public Builder pretty(boolean pretty) {
            settings.pretty(pretty);
            return this;
        }

        /**
         * Writes a repeated subexpression only once, and refers to it afterwards. It affects OpenMath XML, JSON,
         * {@link Format#MATHML} and {@link Format#MATHML_STRICT}.
         */
        public Builder share(boolean share) {
            settings.share(share);
            return this;
        }

        /**
         * Changes a limit.
         *
         * @throws IllegalArgumentException if the value is less than 1
         */
        public Builder limit(Limit limit, int value) {

            this.limits = limits.with(limit, value);
            return this;
        }

        /**
         * Makes messages suggest command-line flags, such as {@code --lenient}, instead of this builder's methods. Use
         * it in a program that offers the same flags as the {@code phrasebook} command.
         */
        public Builder flagsInMessages(boolean flags) {
            settings.remedies(flags ? Remedies.FLAGS : Remedies.METHODS);
            return this;
        }

        /**
         * Sets the handler for warnings. By default they go to the {@link System.Logger} named {@code dev.phrasebook}.
         */
        public Builder onWarning(Consumer<Diagnostic> warnings) {
            settings.warnings(UsersCode.handler(warnings));
            return this;
        }

        /**
         * Passes failures to a handler instead of throwing them. A formula that fails is replaced by a placeholder: the
         * error object {@code conversion.failed}, which holds the message. If a document is too damaged to read
         * further, one placeholder stands for all the rest of it.
         *
         * <p>A failure of the output stream is still thrown, and so is one of {@link Phrasebook#pattern},
         * {@link Phrasebook#rule} or {@link Phrasebook#differentiate}. {@link Phrasebook#results(Path)} returns its
         * failures, with or without this option.
         */
        public Builder keepGoing(Consumer<PhrasebookException> failures) {
            settings.failures(UsersCode.handler(failures));
            return this;
        }

        /**
         * Adds a content dictionary, which declares symbols and may define them. It is used for checking, for
         * {@link #expand} and derivatives, and for {@code dictionary.name} in infix. It also declares any symbol whose
         * URL ends in the name of this dictionary, {@code .ocd#} and the name of one of its symbols, such as
         * {@code shapes.ocd#area}. Dictionaries with generated classes, such as the bundled ones, need not be added.
         */
        public Builder dictionary(ContentDictionary dictionary) {
            settings.addDictionaries(dictionary);
            return this;
        }

        /**
         * Sets what to write in place of your own symbols in {@link Format#MATHML} and {@link Format#MATHML2}, for
         * programs that do not know them. Where the function returns a formula for a node, that formula is written
         * instead, and its own nodes are replaced in turn. Reading the output gives the replacement, not the original.
         *
         * <pre>{@code
         * builder.mathmlForms(expr -> expr instanceof Application<?> call && call.head().equals(twice)
         *         ? Optional.of(Maths.times(2, call.arguments().get(0).asArithmetic()))
         *         : Optional.empty());
         * }</pre>
         */
        public Builder mathmlForms(Function<Expr<?>, Optional<Expr<?>>> forms) {
            settings.addMathmlForms(UsersCode.function(forms));
            return this;
        }

        /**
         * Adds a function that says how to display nodes in LaTeX, Presentation MathML and HTML. It returns empty for a
         * node that should keep its usual notation. If several functions are added, the first that returns a notation
         * wins. {@link Notation} has an example.
         *
         * <p>For a dictionary with generated classes, the function can be a visitor that you write, as in
         * {@code expr -> ShapesVisitor.visit(expr, new ShapesNotation())}.
         */
        public Builder notations(Function<Expr<?>, Optional<Notation>> notations) {
            settings.addNotations(
                    UsersCode.function(notations).andThen(notation -> notation.map(given -> given.factory)));
            return this;
        }

        /**
         * Returns a phrasebook with these options.
         *
         * @throws IllegalArgumentException if a name given to {@link #expand} is unknown or has no definition
         */
        public Phrasebook build() {
            return new Phrasebook(settings.limits(limits).build());
        }
    }
}
