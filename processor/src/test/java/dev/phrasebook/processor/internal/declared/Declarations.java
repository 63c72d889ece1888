package dev.phrasebook.processor.internal.declared;

import dev.phrasebook.processor.internal.formula.Tree;
import dev.phrasebook.processor.internal.formula.Trees;
import java.util.List;

/** Builds dictionaries for tests, without files. */
public final class Declarations {
    private Declarations() {}

    /** Returns a symbol on line 1, with no role and a signature such as {@code (set figure) -> arithmetic}. */
    public static ImmutableCdSymbol symbol(String name, String signature) {
        Signature parsed = Signature.parse(signature);
        return ImmutableCdSymbol.builder()
                .name(name)
                .role("")
                .line(1)
                .shape(parsed.shape())
                .parameters(parsed.parameters())
                .result(parsed.result())
                .build();
    }

    /** Returns a dictionary with the standard base, from the file {@code NAME.ocd}. */
    public static ImmutableCd dictionary(String name, CdSymbol... symbols) {
        return ImmutableCd.builder()
                .name(name)
                .base(Tree.Symbol.STANDARD_BASE)
                .description("")
                .file(name + ".ocd")
                .addSymbols(symbols)
                .build();
    }

    public static ImmutableLibrary library(Cd... dictionaries) {
        return ImmutableLibrary.builder().addDictionaries(dictionaries).build();
    }

    /** Returns a defining property with one formula, in the notation of {@link Trees#parse}. */
    public static Statement defining(int line, String formula) {
        return new Statement(line, true, List.of(new Statement.Formula("", Trees.parse(formula))));
    }
}
