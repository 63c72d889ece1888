package dev.phrasebook.internal.openmath.popcorn;

import dev.phrasebook.model.Application;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Popcorn's {@code if C then A else B endif} and {@code while C do A endwhile}, which apply symbols of {@code prog1}.
 *
 * @param separators the keywords between the parts, of which only the first is required
 */
record Statement(String opener, List<String> separators) {
    static final List<Statement> ALL =
            List.of(new Statement("if", List.of("then", "else")), new Statement("while", List.of("do")));

    /**
     * Returns the statement with which an application is written, or null. An if without an else is written as a plain
     * call, since other implementations of Popcorn require every part.
     */
    static @Nullable Statement of(Application<?> node) {
        for (Statement statement : ALL) {
            if (node.head() instanceof Symbol<?> head
                    && head.name().equals(statement.opener)
                    && head.equals(statement.symbol())
                    && node.arguments().size() == statement.separators.size() + 1) {
                return statement;
            }
        }
        return null;
    }

    String closer() {
        return "end" + opener;
    }

    Symbol<?> symbol() {
        return Exprs.symbol("prog1", opener);
    }
}
