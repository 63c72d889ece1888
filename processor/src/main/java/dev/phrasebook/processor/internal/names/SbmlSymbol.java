package dev.phrasebook.processor.internal.names;

import dev.phrasebook.processor.internal.formula.Tree;
import java.util.List;
import java.util.stream.Stream;

/**
 * A symbol that SBML identifies by a URL, such as time or delay. It has no dictionary and no generated class, so
 * vocabularies look it up in this table.
 *
 * @param group the name that stands for its dictionary in a vocabulary: {@code sbml} or {@code distrib}
 * @param arity the number of arguments: 0 for a constant, or {@link #ANY}
 */
public record SbmlSymbol(String group, String name, int arity) {
    public static final int ANY = -1;

    /** Must list the same symbols as the runtime's {@code SbmlSymbols}. */
    public static final List<SbmlSymbol> ALL = Stream.concat(
                    Stream.of(
                            new SbmlSymbol("sbml", "time", 0),
                            new SbmlSymbol("sbml", "avogadro", 0),
                            new SbmlSymbol("sbml", "delay", 2),
                            new SbmlSymbol("sbml", "rateOf", 1)),
                    Stream.of(
                                    "normal",
                                    "uniform",
                                    "bernoulli",
                                    "binomial",
                                    "cauchy",
                                    "chisquare",
                                    "exponential",
                                    "gamma",
                                    "laplace",
                                    "lognormal",
                                    "poisson",
                                    "rayleigh")
                            .map(name -> new SbmlSymbol("distrib", name, ANY)))
            .toList();

    /** Returns the symbol's name in a {@code @Vocabulary}: {@code sbml.time}. */
    public String entry() {
        return group + "." + name;
    }

    /** Returns the symbol that readers produce for this URL. */
    public Tree.Symbol id() {
        return new Tree.Symbol(
                "http://www.sbml.org/sbml/symbols/" + (group.equals("sbml") ? "" : group + "/") + name,
                "external",
                name);
    }

    public String visitMethod() {
        return "visit" + Identifiers.type(entry());
    }

    public String constant() {
        return Identifiers.constant(entry());
    }
}
