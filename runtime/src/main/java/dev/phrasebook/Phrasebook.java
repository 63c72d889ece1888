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
import dev.phrasebook.internal.xml.Cursors;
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
 * Reads, writes and checks formulas. It is immutable and thread-safe, and throws only
 * {@link PhrasebookException} for bad input. Nothing that an input names is ever fetched. The
 * functions and streams that it is given are used on the caller's thread.
 *
 * <pre>
 * String xml = Phrasebook.standard().write(plus(sin(x), integer(1)), Format.MATHML);
 * Expr&lt;?&gt; again = Phrasebook.standard().read(xml);
 * </pre>
 */
public final class Phrasebook {
    private static final Phrasebook STANDARD = builder().build();

    private final Settings settings;

    private Phrasebook(Settings settings) {
        this.settings = settings;
    }

    /** The phrasebook with no option set. */
    public static Phrasebook standard() {
        return STANDARD;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts with this phrasebook's options. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.settings.from(settings);
        builder.limits = settings.limits();
        return builder;
    }

    /** What input is read as: the choice of {@link Builder#from}. */
    public Dialect dialect() {
        return settings.dialect();
    }

    /**
     * Reads one formula as people type it, such as {@code sin(x)^2 + 1}, on any number of lines. It is {@link Dialect#INFIX},
     * unless {@link Dialect#SBML_INFIX} was chosen.
     */
    public Expr<?> parse(String infix) {
        return NamedInput.parse(infix, settings);
    }

    /**
     * Reads a pattern: infix in which {@code ?name} is a hole, as in {@code ?v * ?s / (?k + ?s)}.
     *
     * @throws PhrasebookException with the column of a mistake
     */
    public Pattern<Sort> pattern(String text) {
        return RuleTexts.pattern(text, settings);
    }

    /**
     * Reads a rule: a {@linkplain #pattern pattern}, an arrow and a replacement, as in {@code ln(?a^?n) -> ?n * ln(?a)}.
     *
     * @throws PhrasebookException with the column of a mistake, which may also be a hole that the pattern lacks, or a replacement
     *     of another sort than the pattern
     */
    public Rule rule(String text) {
        return RuleTexts.rule(text, settings);
    }

    /**
     * As {@link dev.phrasebook.rewrite.Rewrites#differentiate}, but with the definitions of the dictionaries that were added, and
     * within this phrasebook's limits.
     *
     * @throws PhrasebookException if the formula is a truth value, a set or a function, or if a call has the wrong number of arguments
     */
    public Expr<Sort.Arithmetic> differentiate(Expr<?> formula, String variable) {
        return Derivatives.ofGiven(formula, requireNonNull(variable), settings).asArithmetic();
    }

    /** Reads text that holds exactly one formula. */
    public Expr<?> read(String text) {
        NamedInput input = new NamedInput(settings, "<string>");
        return input.only(input.formulas(text));
    }

    /** Reads bytes that hold exactly one formula. */
    public Expr<?> read(byte[] bytes) {
        NamedInput input = new NamedInput(settings, "<bytes>");
        return input.only(input.formulas(new ByteArrayInputStream(bytes)));
    }

    /** Reads the element at the cursor, which must hold exactly one formula, and stops on its end tag. */
    public Expr<?> read(XMLStreamReader cursor) {
        NamedInput input = new NamedInput(settings, "<cursor>");
        return input.only(input.formulas(cursor));
    }

    /** Reads an element that holds exactly one formula. */
    public Expr<?> read(Element element) {
        NamedInput input = new NamedInput(settings, "<dom>");
        return input.only(input.formulas(element));
    }

    /** Reads every formula of the element at the cursor, and stops on its end tag. */
    public List<Formula> formulas(XMLStreamReader cursor) {
        return new NamedInput(settings, "<cursor>").formulas(cursor).toList();
    }

    /** Reads every formula of an element. */
    public List<Formula> formulas(Element element) {
        return new NamedInput(settings, "<dom>").formulas(element).toList();
    }

    /** The formulas of a file or of an archive, read one at a time as the stream asks for them. Close the stream. */
    public Stream<Formula> formulas(Path file) {
        return new NamedInput(settings, file.toString()).formulas(file);
    }

    /** The formulas of an input, which is left open. The name goes into positions. Close the stream. */
    public Stream<Formula> formulas(InputStream input, String name) {
        return new NamedInput(settings, name).formulas(input);
    }

    /** As {@link #formulas(Path)}, with the elements around each formula. Close the stream. */
    public Stream<PlacedFormula> placedFormulas(Path file) {
        return new NamedInput(settings, file.toString()).placedFormulas(file);
    }

    /** As {@link #formulas(InputStream, String)}, with the elements around each formula. Close the stream. */
    public Stream<PlacedFormula> placedFormulas(InputStream input, String name) {
        return new NamedInput(settings, name).placedFormulas(input);
    }

    /** As {@link #formulas(XMLStreamReader)}, with the elements around each formula from that at the cursor inwards. */
    public List<PlacedFormula> placedFormulas(XMLStreamReader cursor) {
        return new NamedInput(settings, "<cursor>").placedFormulas(cursor).toList();
    }

    /** As {@link #formulas(Element)}, with the elements around each formula from the document's root inwards. */
    public List<PlacedFormula> placedFormulas(Element element) {
        return new NamedInput(settings, "<dom>").placedFormulas(element).toList();
    }

    /**
     * What comes of each formula of a file or an archive: the formula or its failure, with its place and its warnings. Bad input is
     * never thrown. Only a warning that belongs to no formula goes to {@link Builder#onWarning}. Close the stream.
     */
    public Stream<FormulaResult> results(Path file) {
        return NamedInput.results(file, settings);
    }

    /** As {@link #results(Path)}, for an input that is left open. The name goes into positions. Close the stream. */
    public Stream<FormulaResult> results(InputStream input, String name) {
        return NamedInput.results(input, name, settings);
    }

    /**
     * Whether a file that is met in a folder is worth reading, by its name or its first bytes. One that cannot be opened
     * is, so that reading it reports why.
     */
    public boolean recognizes(Path file) {
        return new NamedInput(settings, file.toString()).recognizes(file);
    }

    /**
     * One formula as text, with no line end after it.
     *
     * @throws IllegalArgumentException for {@link Format#BINARY}, which needs {@link #toBytes}
     */
    public String write(Expr<?> expr, Format format) {
        if (format == Format.BINARY) {
            throw new IllegalArgumentException("the binary encoding is not text; use toBytes");
        }
        byte[] bytes = toBytes(expr, format);
        return new String(bytes, 0, bytes.length - 1, UTF_8);
    }

    /** One formula as it would stand in a file. Text is in UTF-8. */
    public byte[] toBytes(Expr<?> expr, Format format) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (FormulaWriter writer = writer(bytes, format)) {
            writer.write(expr);
        }
        return bytes.toByteArray();
    }

    /** Writes a formula's element at the cursor. The format must be {@linkplain Format#isXml() XML}. */
    public void write(Expr<?> expr, Format format, XMLStreamWriter cursor) {
        Cursors.copy(write(expr, requireXml(format)), cursor);
    }

    /** Appends a formula's element to a node, and returns it. The format must be {@linkplain Format#isXml() XML}. */
    public Element write(Expr<?> expr, Format format, Node parent) {
        return DomOutput.append(write(expr, requireXml(format)), parent);
    }

    /** A writer for any number of formulas. */
    public FormulaWriter writer(OutputStream output, Format format) {
        return new FormulaWriter(new FormulaOutput(output, format, settings));
    }

    /**
     * Copies an XML or HTML document, in UTF-8, with only its formulas replaced. Both streams are left
     * open. The format must be {@linkplain Format#isXml() XML}.
     *
     * @return the number of formulas
     */
    public long embed(InputStream input, String name, Format format, OutputStream output) {
        return new NamedInput(settings, name).embed(input, format, output);
    }

    /**
     * Copies an XML or HTML document, and changes its formulas on the way. Every term that stays keeps its very text, with its
     * comments and ids, and so does the rest of the document, in its own encoding.
     *
     * <pre>
     * phrasebook.edit(in, "model.xml", law -&gt; Rewrites.rename(law.expr(), Map.of("time", "t")), out);
     * </pre>
     *
     * <p>The function gets each formula after the builder's {@link Builder#rule rules}, and returns what is to stand there. A term
     * that it moves keeps its text if it stays the same object, as it does with {@code Rewrites}. In a model of SBML or CellML, a
     * new term is written in the MathML that the model's own version allows. Neither stream is closed.
     *
     * @throws PhrasebookException for an archive, a bad formula, or a term that the document cannot hold. The output is then
     *     incomplete. With {@link Builder#keepGoing}, such a formula is reported and stays as it was
     */
    public EditSummary edit(
            InputStream input,
            String name,
            Function<? super PlacedFormula, ? extends Expr<?>> change,
            OutputStream output) {
        return new NamedInput(settings, name).edit(input, change, output);
    }

    /** The unknown symbols and the wrong arities, roles, sorts and parts in an object. */
    public List<Diagnostic> check(Expr<?> expr) {
        return NamedInput.check(expr, settings);
    }

    /**
     * Checks every formula of an input, which is left open, and reports each finding at its own position. An unknown
     * symbol is reported once.
     *
     * @return the number of formulas
     */
    public long check(InputStream input, String name, Consumer<Diagnostic> findings) {
        return new NamedInput(settings, name).check(named -> named.formulas(input), findings);
    }

    /** As {@link #check(InputStream, String, Consumer)}, for a file. */
    public long check(Path file, Consumer<Diagnostic> findings) {
        return new NamedInput(settings, file.toString()).check(named -> named.formulas(file), findings);
    }

    /** The MathML element that stands for a symbol, if there is one. */
    public static Optional<String> mathmlElement(Symbol<?> symbol) {
        return Encoders.mathmlElement(symbol);
    }

    /**
     * The symbol that a {@code <csymbol>} with this {@code definitionURL} is read as. A URL that ends in {@code /dictionary#name} gives
     * that symbol under the base before it. Any other gives a symbol of its own, as those of {@link SbmlSymbols} are.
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

    /** The options of a phrasebook. Those of reading never change what is written. */
    public static final class Builder {
        private final Settings.Builder settings = new Settings.Builder();
        private Limits limits = Limits.STANDARD;

        private Builder() {}

        public Builder from(Dialect dialect) {
            settings.dialect(dialect);
            return this;
        }

        public Builder conditions(Conditions conditions) {
            settings.conditions(conditions);
            return this;
        }

        /** Repairs the known slips of programs such as REDUCE, SymPy and Maxima, with a warning for each repair. */
        public Builder lenient(boolean lenient) {
            settings.lenient(lenient);
            return this;
        }

        /**
         * Reads a formula that has only Presentation MathML as one identifier that holds it, which {@link Format#HTML}
         * shows as it stands. Otherwise it is refused, since it does not say what it means.
         */
        public Builder keepPresentation(boolean keepPresentation) {
            settings.keepPresentation(keepPresentation);
            return this;
        }

        /** Drops, on reading, all attributions but the semantic ones, such as types. Units go too. */
        public Builder stripAnnotations(boolean stripAnnotations) {
            settings.stripAnnotations(stripAnnotations);
            return this;
        }

        /**
         * Writes out, on reading, the symbols of a dictionary such as {@code kinetics}, or one symbol such as {@code transc1.sec}, by
         * their definitions. It may be called again for more. {@link #build} refuses a name that stands for no definition.
         */
        public Builder expand(String name) {
            settings.addExpanded(name);
            return this;
        }

        /** Adds a rule to apply to each formula that is read, after {@link #expand}. {@link Limit#STEPS} bounds the work. */
        public Builder rule(Rule rule) {
            settings.addRules(rule);
            return this;
        }

        /** Whether to apply the rules again and again, until the formula no longer changes. */
        public Builder repeatRules(boolean repeat) {
            settings.repeatRules(repeat);
            return this;
        }

        /** {@linkplain #differentiate Differentiates} each formula that is read, after the rules. A second call differentiates again. */
        public Builder derivative(String variable) {
            settings.addDerivatives(variable);
            return this;
        }

        /**
         * Reads the matches of a pattern in the place of the formulas. Each comes as a formula of its own, with the position of
         * the matched term and the elements around the formula that it is in.
         *
         * <pre>Phrasebook.builder().find(pattern).build().placedFormulas(model).forEach(System.out::println);</pre>
         */
        public Builder find(Pattern<?> pattern) {
            settings.sought(pattern);
            return this;
        }

        /** Whether {@code results} gives the elements around each formula, as it does by default. They take time to read. */
        public Builder enclosingElements(boolean enclosingElements) {
            settings.enclosingElements(enclosingElements);
            return this;
        }

        /** Lets {@code sbml-infix} read and write {@linkplain SbmlSymbols#distributions() SBML's distributions}. Otherwise their names are free. */
        public Builder distrib(boolean distrib) {
            settings.distrib(distrib);
            return this;
        }

        /** Reads a name in infix as a variable, even if it spells a constant such as {@code pi}. */
        public Builder ownVariable(String name) {
            settings.addOwnVariables(name);
            return this;
        }

        /** Reads a name in infix as a function of yours, even if it spells a built-in name such as {@code gcd}. */
        public Builder ownFunction(String name) {
            settings.addOwnFunctions(name);
            return this;
        }

        /** Tells the listener of the bytes of files and streams as their formulas are read or checked. */
        public Builder onReading(ReadingListener listener) {
            settings.readingListener(listener);
            return this;
        }

        /** Indents XML and JSON. */
        public Builder pretty(boolean pretty) {
            settings.pretty(pretty);
            return this;
        }

        /** Writes a repeated compound term once, and then references, in OpenMath XML, JSON and MathML 3. */
        public Builder share(boolean share) {
            settings.share(share);
            return this;
        }

        /** Changes a limit to a value of at least 1. */
        public Builder limit(Limit limit, int value) {

            this.limits = limits.with(limit, value);
            return this;
        }

        /** Lets messages name the flags of the command, for a program that passes those on. Otherwise they name these methods. */
        public Builder flagsInMessages(boolean flags) {
            settings.remedies(flags ? Remedies.FLAGS : Remedies.METHODS);
            return this;
        }

        /** Receives each warning. Otherwise they go to the {@link System.Logger} named {@code dev.phrasebook}. */
        public Builder onWarning(Consumer<Diagnostic> warnings) {
            settings.warnings(UsersCode.handler(warnings));
            return this;
        }

        /**
         * Passes failures here instead of throwing them. The error object {@code conversion.failed} takes the
         * place of a failed formula, or of the rest of a document that cannot be read on. Failures of the
         * output are still thrown.
         */
        public Builder keepGoing(Consumer<PhrasebookException> failures) {
            settings.failures(UsersCode.handler(failures));
            return this;
        }

        /** Adds a dictionary for {@code check} and {@link #expand}, and for {@code dictionary.name} in infix. It also serves URLs that end in its name and {@code .ocd#symbol}. Generated dictionaries are known already. */
        public Builder dictionary(ContentDictionary dictionary) {
            settings.addDictionaries(dictionary);
            return this;
        }

        /**
         * Gives symbols of your own a form in {@link Format#MATHML} and {@link Format#MATHML2}: where the
         * function gives an object, that is written instead, and is what a reader gets. Other symbols in it get their forms too.
         *
         * <pre>builder.mathmlForms(expr -&gt; expr instanceof Twice call ? Optional.of(times(2, call.operand())) : Optional.empty())</pre>
         */
        public Builder mathmlForms(Function<Expr<?>, Optional<Expr<?>>> forms) {
            settings.addMathmlForms(UsersCode.function(forms));
            return this;
        }

        /**
         * Gives symbols a notation in LaTeX, Presentation MathML and HTML.
         *
         * <pre>builder.notations(expr -&gt; ShapesVisitor.visit(expr, new ShapesNotation()))</pre>
         */
        public Builder notations(Function<Expr<?>, Optional<Notation>> notations) {
            settings.addNotations(
                    UsersCode.function(notations).andThen(notation -> notation.map(given -> given.recipe)));
            return this;
        }

        /**
         * The phrasebook with these options.
         *
         * @throws IllegalArgumentException if a name that was given to {@link #expand} stands for no definition
         */
        public Phrasebook build() {
            return new Phrasebook(settings.limits(limits).build());
        }
    }
}
