package dev.phrasebook.processor.internal.emit;

import com.palantir.javapoet.CodeBlock;
import dev.phrasebook.processor.internal.declared.Cd;
import dev.phrasebook.processor.internal.declared.CdSymbol;
import dev.phrasebook.processor.internal.declared.Parameter;
import dev.phrasebook.processor.internal.declared.Statement;
import dev.phrasebook.processor.internal.formula.TreePrinter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Builds the Javadoc of generated code. Text from a dictionary is escaped, so that it cannot act as markup. */
final class Javadoc {
    private static final int LONGEST_FORMULA = 2_000;

    private Javadoc() {}

    /** Returns a symbol's documentation: its description, definition, properties, examples, signature and URI. */
    static CodeBlock of(Cd cd, CdSymbol symbol) {
        List<String> paragraphs =
                symbol.paragraphs().isEmpty() ? List.of("The symbol " + symbol.name() + ".") : symbol.paragraphs();
        CodeBlock.Builder text =
                CodeBlock.builder().add(paragraphs.stream().map(Javadoc::prose).collect(CodeBlock.joining("\n<p>")));
        TreePrinter printer = new TreePrinter(cd.name());
        symbol.definition()
                .ifPresent(given -> text.add("\n<p>Definition: $L", formula(printer.print(given.equation()))));
        text.add(list(
                "Properties",
                Stream.concat(
                        symbol.properties().stream().map(Javadoc::prose),
                        symbol.formalProperties().stream().map(property -> statement(property, printer)))));
        text.add(list("Examples", symbol.examples().stream().map(example -> statement(example, printer))));
        return text.add(
                        "\n<p>Signature: <code>$L</code>\n",
                        escape(symbol.signature().text()))
                .add("\n<p>Symbol: <code>$L</code>\n", escape(cd.base() + "/" + cd.name() + "#" + symbol.name()))
                .build();
    }

    /** Describes a parameter, for use after "the": {@code total degree, a number or the like}. */
    static String words(Parameter parameter) {
        String name = parameter
                .name()
                .replaceAll("(?<=\\p{Ll})(?=[\\p{Lu}\\d])|[_-]", " ")
                .toLowerCase(Locale.ROOT);
        boolean ordinal = name.matches("first|second|third|fourth|fifth|sixth");
        return escape(name)
                + (ordinal ? " argument" : "")
                + (parameter.repeated() ? ", each " : ", ")
                + parameter.sort().words();
    }

    /** Returns the block tags of a factory whose parameters have the given Java names. */
    static CodeBlock tags(List<Parameter> parameters, List<String> javaNames) {
        CodeBlock.Builder tags = CodeBlock.builder().add("\n");
        for (int i = 0; i < parameters.size(); i++) {
            tags.add("@param $L the $L\n", javaNames.get(i), words(parameters.get(i)));
        }
        return tags.add("@return the symbol applied to its arguments\n").build();
    }

    /** Returns the block tags of a binder's factory, whose first parameter is named {@code variables}. */
    static CodeBlock tagsOfBinder(String variables, Parameter body) {
        return CodeBlock.of(
                "\n@param $1L the $1L to bind\n@param body the $2L\n@return the binding\n", variables, words(body));
    }

    static CodeBlock ofVisit(String owner) {
        return CodeBlock.of(
                "Visits an object if it is one of this $L's. For a visitor that may give null, add a function\nfor the other objects as a third argument.\n\n@return nothing if it is not, or if the visitor gives null\n",
                owner);
    }

    /** Returns one paragraph, escaped and wrapped to a readable width. */
    static CodeBlock prose(String text) {
        return CodeBlock.of("$L\n", escape(text).replaceAll("(.{80,}?) ", "$1\n"));
    }

    /** Returns an HTML list under a heading, or an empty block if there are no items. */
    private static CodeBlock list(String heading, Stream<CodeBlock> items) {
        CodeBlock all = items.filter(item -> !item.toString().isBlank())
                .map(item -> CodeBlock.of("<li>$L", item))
                .collect(CodeBlock.joining(""));
        return all.isEmpty() ? all : CodeBlock.of("\n<p>$L:\n\n<ul>\n$L</ul>\n", heading, all);
    }

    private static CodeBlock statement(Statement statement, TreePrinter printer) {
        CodeBlock.Builder text = CodeBlock.builder();
        for (Statement.Piece piece : statement.pieces()) {
            if (piece instanceof Statement.Words words) {
                text.add(prose(words.text()));
            } else {
                text.add(
                        piece instanceof Statement.Formula formula
                                ? formula(printer.print(formula.tree()))
                                : prose("(See the dictionary for this formula.)"));
            }
        }
        return text.build();
    }

    private static CodeBlock formula(String text) {
        String shown = text.length() > LONGEST_FORMULA
                ? text.substring(0, text.offsetByCodePoints(LONGEST_FORMULA, -1)) + " ..."
                : text;
        return CodeBlock.of(
                "<code>$L</code>\n",
                prose(shown.isBlank() ? "?" : shown).toString().strip());
    }

    /** Neutralizes HTML, tags, the end of the comment, and Unicode escapes. */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '&' -> escaped.append("&amp;");
                case '@', '\\', '*' -> escaped.append("&#").append(c).append(';');
                default -> escaped.append(inAscii(c));
            }
        });
        return escaped.toString();
    }

    /**
     * Returns the character as ASCII or as an HTML reference. Control characters and those that this JDK's Unicode
     * lacks are replaced, because the javadoc tool rejects references to them.
     */
    private static String inAscii(int c) {
        if (Character.isISOControl(c)) {
            return " ";
        }
        return c < 0x80 ? Character.toString(c) : "&#" + (Character.isDefined(c) ? c : 0xfffd) + ";";
    }
}
