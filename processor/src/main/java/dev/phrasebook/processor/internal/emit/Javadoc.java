package dev.phrasebook.processor.internal.emit;

import com.palantir.javapoet.CodeBlock;
import dev.phrasebook.processor.internal.declared.Cd;
import dev.phrasebook.processor.internal.declared.Definition;

/** Documentation for generated code, in which a dictionary's text stays text. */
final class Javadoc {
    private Javadoc() {}

    static CodeBlock of(Cd cd, Definition symbol) {
        return CodeBlock.builder()
                .add(prose(symbol.description().isEmpty() ? "The symbol " + symbol.name() + "." : symbol.description()))
                .add("\n<p>Signature: <code>$L</code>\n", escape(symbol.signatureText()))
                .add("\n<p>Symbol: <code>$L</code>\n", escape(cd.base() + "/" + cd.name() + "#" + symbol.name()))
                .build();
    }

    static CodeBlock ofVisit(String owner) {
        return CodeBlock.of(
                "Visits an object if it is one of this $L's. For a visitor that may give null, add a function\nfor the other objects as a third argument.\n\n@return nothing if it is not, or if the visitor gives null\n",
                owner);
    }

    /** One paragraph, folded to a readable width. */
    static CodeBlock prose(String text) {
        return CodeBlock.of("$L\n", escape(text).replaceAll("(.{80,}?) ", "$1\n"));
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
                default -> escaped.append(c < 0x20 ? " " : c < 0x7f ? Character.toString(c) : "&#" + c + ";");
            }
        });
        return escaped.toString();
    }
}
