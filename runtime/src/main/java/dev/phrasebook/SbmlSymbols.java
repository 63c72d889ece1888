package dev.phrasebook;

import dev.phrasebook.internal.lexical.SymbolUrls;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import java.util.List;

/**
 * The symbols that SBML Level 3, a format for models in biology, adds to MathML. SBML writes each as a
 * {@code <csymbol>} with a URL, and the readers return these constants for them.
 *
 * <pre>{@code
 * Expr<?> delayed = Exprs.apply(SbmlSymbols.DELAY, x, tau);
 * }</pre>
 */
public final class SbmlSymbols {
    /** The time of the simulation. */
    public static final Symbol<Sort.Unknown> TIME = at("time");

    /** Avogadro's number. */
    public static final Symbol<Sort.Unknown> AVOGADRO = at("avogadro");

    /** {@code delay(x, t)} is the value of x at the current time minus t. */
    public static final Symbol<Sort.Unknown> DELAY = at("delay");

    /** {@code rateOf(x)} is the rate at which x changes. */
    public static final Symbol<Sort.Unknown> RATE_OF = at("rateOf");

    public static final Symbol<Sort.Unknown> NORMAL = at("distrib/normal");
    public static final Symbol<Sort.Unknown> UNIFORM = at("distrib/uniform");
    public static final Symbol<Sort.Unknown> BERNOULLI = at("distrib/bernoulli");
    public static final Symbol<Sort.Unknown> BINOMIAL = at("distrib/binomial");
    public static final Symbol<Sort.Unknown> CAUCHY = at("distrib/cauchy");
    public static final Symbol<Sort.Unknown> CHISQUARE = at("distrib/chisquare");
    public static final Symbol<Sort.Unknown> EXPONENTIAL = at("distrib/exponential");
    public static final Symbol<Sort.Unknown> GAMMA = at("distrib/gamma");
    public static final Symbol<Sort.Unknown> LAPLACE = at("distrib/laplace");
    public static final Symbol<Sort.Unknown> LOGNORMAL = at("distrib/lognormal");
    public static final Symbol<Sort.Unknown> POISSON = at("distrib/poisson");
    public static final Symbol<Sort.Unknown> RAYLEIGH = at("distrib/rayleigh");

    private SbmlSymbols() {}

    /** The four symbols of SBML's core. */
    public static List<Symbol<?>> core() {
        return List.of(TIME, AVOGADRO, DELAY, RATE_OF);
    }

    /** The functions of SBML's package "distrib", each of which draws a random number from a distribution. */
    public static List<Symbol<?>> distributions() {
        return List.of(
                NORMAL,
                UNIFORM,
                BERNOULLI,
                BINOMIAL,
                CAUCHY,
                CHISQUARE,
                EXPONENTIAL,
                GAMMA,
                LAPLACE,
                LOGNORMAL,
                POISSON,
                RAYLEIGH);
    }

    private static Symbol<Sort.Unknown> at(String path) {
        return SymbolUrls.external("http://www.sbml.org/sbml/symbols/" + path);
    }
}
