package dev.phrasebook.processor;

import dev.phrasebook.processor.SymbolDescription.Passage;
import dev.phrasebook.processor.internal.declared.CdSymbol;
import dev.phrasebook.processor.internal.declared.Shape;
import dev.phrasebook.processor.internal.declared.Statement;
import dev.phrasebook.processor.internal.names.DictionaryNames;
import dev.phrasebook.processor.internal.names.SymbolNames;
import java.util.List;
import java.util.Optional;

/** Converts the processor's internal view of a dictionary into the exported {@link DictionaryDescription}. */
final class Descriptions {
    private Descriptions() {}

    static DictionaryDescription of(DictionaryNames dictionary) {
        return ImmutableDictionaryDescription.builder()
                .name(dictionary.cd().name())
                .base(dictionary.cd().base())
                .description(dictionary.cd().description())
                .symbols(dictionary.symbols().stream()
                        .map(symbol -> of(symbol, dictionary.factories().simpleName()))
                        .toList())
                .build();
    }

    private static SymbolDescription of(SymbolNames names, String factories) {
        CdSymbol symbol = names.declared();
        String folder = names.type().packageName();
        boolean standsAlone = symbol.shape() == Shape.CONSTANT || symbol.shape() == Shape.KEY;
        return ImmutableSymbolDescription.builder()
                .name(symbol.name())
                .role(symbol.role())
                .signature(symbol.signature().text())
                .paragraphs(symbol.paragraphs())
                .definition(Optional.of(names.known().definition()).filter(text -> !text.isEmpty()))
                .addAllProperties(symbol.properties().stream()
                        .map(words -> List.of(new Passage(words, false)))
                        .toList())
                .addAllProperties(passages(symbol.formalProperties()))
                .examples(passages(symbol.examples()))
                .javaClass(folder.substring(folder.lastIndexOf('.') + 1) + "."
                        + names.type().simpleName())
                .javaConstant(factories + "." + names.constant())
                .javaFactory(standsAlone ? Optional.empty() : Optional.of(factories + "." + names.factory()))
                .javaAccessors(symbol.shape() == Shape.BINDER ? List.of() : names.accessors())
                .build();
    }

    /** Converts each property or example to its list of passages, and skips empty ones. */
    private static List<List<Passage>> passages(List<Statement> statements) {
        return statements.stream()
                .filter(statement -> !statement.pieces().isEmpty())
                .map(statement ->
                        statement.pieces().stream().map(Descriptions::passage).toList())
                .toList();
    }

    private static Passage passage(Statement.Piece piece) {
        if (piece instanceof Statement.InvalidFormula unread) {
            return unread.xml().isEmpty()
                    ? new Passage("(This formula is left out: " + unread.reason() + ".)", false)
                    : new Passage(unread.xml(), true);
        }
        return piece instanceof Statement.Formula formula
                ? new Passage(formula.xml(), true)
                : new Passage(((Statement.Words) piece).text(), false);
    }
}
