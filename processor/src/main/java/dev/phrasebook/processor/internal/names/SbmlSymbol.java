package dev.phrasebook.processor.internal.names;

import dev.phrasebook.processor.internal.formula.Tree;
import java.util.List;
import java.util.stream.Stream;

/**
 * A symbol that SBML defines by a URL. It has no dictionary and no class, so a vocabulary knows it from this table.
 *
 * @param group what a vocabulary calls its dictionary
 * @param arity 0 for a constant, or {@link #ANY}
 */
public record SbmlSymbol(String group, String name, int arity) {
    public static final int ANY = -1;

    /** The same as the runtime's {@code SbmlSymbols}. */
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

    /** What a vocabulary calls it: {@code sbml.time}. */
    public String entry() {
        return group + "." + name;
    }

    /** The symbol that readers give for its URL. */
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
