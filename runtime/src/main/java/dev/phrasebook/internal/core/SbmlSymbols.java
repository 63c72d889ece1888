package dev.phrasebook.internal.core;

import dev.phrasebook.model.Symbol;

/** The symbols that SBML Level 3 defines by their URLs. */
public final class SbmlSymbols {
    public static final Symbol<?> TIME = named("time");
    public static final Symbol<?> AVOGADRO = named("avogadro");
    public static final Symbol<?> DELAY = named("delay");
    public static final Symbol<?> RATE_OF = named("rateOf");

    private SbmlSymbols() {}

    private static Symbol<?> named(String name) {
        return SymbolUrls.external("http://www.sbml.org/sbml/symbols/" + name);
    }
}
