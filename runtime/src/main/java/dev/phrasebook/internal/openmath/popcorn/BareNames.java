package dev.phrasebook.internal.openmath.popcorn;

import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.message.Spelling;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The symbols that Popcorn writes without their dictionary, such as {@code sin} for {@code transc1.sin}. Stored
 * formulas depend on this list, so never remove a name or give it to another symbol.
 */
final class BareNames {
    private static final Set<BundledSymbol> BUNDLED = EnumSet.of(
            BundledSymbol.ARITH1_ABS,
            BundledSymbol.ARITH1_GCD,
            BundledSymbol.ARITH1_LCM,
            BundledSymbol.ARITH1_ROOT,
            BundledSymbol.ARITH1_SUM,
            BundledSymbol.ARITH1_PRODUCT,
            BundledSymbol.CALCULUS1_DIFF,
            BundledSymbol.CALCULUS1_NTHDIFF,
            BundledSymbol.CALCULUS1_PARTIALDIFF,
            BundledSymbol.CALCULUS1_INT,
            BundledSymbol.CALCULUS1_DEFINT,
            BundledSymbol.COMPLEX1_REAL,
            BundledSymbol.COMPLEX1_IMAGINARY,
            BundledSymbol.COMPLEX1_CONJUGATE,
            BundledSymbol.COMPLEX1_ARGUMENT,
            BundledSymbol.FNS1_LAMBDA,
            BundledSymbol.FNS1_INVERSE,
            BundledSymbol.INTEGER1_FACTORIAL,
            BundledSymbol.INTEGER1_QUOTIENT,
            BundledSymbol.INTEGER1_REMAINDER,
            BundledSymbol.LIMIT1_LIMIT,
            BundledSymbol.LINALG1_DETERMINANT,
            BundledSymbol.LINALG1_TRANSPOSE,
            BundledSymbol.LINALG2_VECTOR,
            BundledSymbol.LINALG2_MATRIX,
            BundledSymbol.LINALG2_MATRIXROW,
            BundledSymbol.LOGIC1_TRUE,
            BundledSymbol.LOGIC1_FALSE,
            BundledSymbol.LOGIC1_NOT,
            BundledSymbol.LOGIC1_XOR,
            BundledSymbol.MINMAX1_MIN,
            BundledSymbol.MINMAX1_MAX,
            BundledSymbol.NUMS1_PI,
            BundledSymbol.NUMS1_E,
            BundledSymbol.NUMS1_I,
            BundledSymbol.NUMS1_INFINITY,
            BundledSymbol.PIECE1_PIECEWISE,
            BundledSymbol.PIECE1_PIECE,
            BundledSymbol.PIECE1_OTHERWISE,
            BundledSymbol.QUANT1_FORALL,
            BundledSymbol.QUANT1_EXISTS,
            BundledSymbol.ROUNDING1_FLOOR,
            BundledSymbol.ROUNDING1_CEILING,
            BundledSymbol.ROUNDING1_ROUND,
            BundledSymbol.ROUNDING1_TRUNC,
            BundledSymbol.SET1_IN,
            BundledSymbol.SET1_NOTIN,
            BundledSymbol.SET1_SUBSET,
            BundledSymbol.SET1_UNION,
            BundledSymbol.SET1_INTERSECT,
            BundledSymbol.SET1_SETDIFF,
            BundledSymbol.SET1_EMPTYSET,
            BundledSymbol.TRANSC1_EXP,
            BundledSymbol.TRANSC1_LN,
            BundledSymbol.TRANSC1_LOG,
            BundledSymbol.TRANSC1_SIN,
            BundledSymbol.TRANSC1_COS,
            BundledSymbol.TRANSC1_TAN,
            BundledSymbol.TRANSC1_SEC,
            BundledSymbol.TRANSC1_CSC,
            BundledSymbol.TRANSC1_COT,
            BundledSymbol.TRANSC1_SINH,
            BundledSymbol.TRANSC1_COSH,
            BundledSymbol.TRANSC1_TANH,
            BundledSymbol.TRANSC1_SECH,
            BundledSymbol.TRANSC1_CSCH,
            BundledSymbol.TRANSC1_COTH,
            BundledSymbol.TRANSC1_ARCSIN,
            BundledSymbol.TRANSC1_ARCCOS,
            BundledSymbol.TRANSC1_ARCTAN,
            BundledSymbol.TRANSC1_ARCSEC,
            BundledSymbol.TRANSC1_ARCCSC,
            BundledSymbol.TRANSC1_ARCCOT,
            BundledSymbol.TRANSC1_ARCSINH,
            BundledSymbol.TRANSC1_ARCCOSH,
            BundledSymbol.TRANSC1_ARCTANH,
            BundledSymbol.TRANSC1_ARCSECH,
            BundledSymbol.TRANSC1_ARCCSCH,
            BundledSymbol.TRANSC1_ARCCOTH);

    private static final Map<String, BundledSymbol> BY_NAME =
            BUNDLED.stream().collect(Collectors.toMap(BundledSymbol::symbolName, symbol -> symbol));

    /** The one bare name whose dictionary is not bundled. */
    private static final String BINOMIAL = "binomial";

    private BareNames() {}

    static boolean has(Symbol<?> symbol) {
        BundledSymbol bundled = BundledSymbol.of(symbol);
        return bundled == null ? symbol.equals(binomial()) : BUNDLED.contains(bundled);
    }

    /** Returns the symbol for a bare name, or throws a {@link Fault} with a suggestion. */
    static Symbol<?> symbol(String name) {
        BundledSymbol bundled = BY_NAME.get(name);
        if (bundled == null && !name.equals(BINOMIAL)) {
            throw new Fault(Fault.quote(name) + " is not a well-known symbol; write $" + PopcornText.name(name)
                    + " for a variable"
                    + suggestion(name)
                            .map(near -> ", or did you mean " + near + "?")
                            .orElse(", or dictionary.name for another symbol"));
        }
        return bundled == null ? binomial() : bundled.symbol();
    }

    private static Symbol<?> binomial() {
        return Exprs.symbol("combinat1", BINOMIAL);
    }

    /**
     * Suggests a symbol with this name in any dictionary, or else a similar bare name. A single letter gets no
     * suggestion, since every letter is one typo away from {@code e} and {@code i}.
     */
    private static Optional<String> suggestion(String name) {
        if (name.length() < 2) {
            return Optional.empty();
        }
        return ContentDictionary.all().stream()
                .flatMap(dictionary -> dictionary.find(name).stream())
                .findFirst()
                .map(declared -> declared.symbol().toString())
                .or(() -> Spelling.nearest(
                        name,
                        Stream.concat(BY_NAME.keySet().stream(), Stream.of(BINOMIAL))
                                .toList()));
    }
}
