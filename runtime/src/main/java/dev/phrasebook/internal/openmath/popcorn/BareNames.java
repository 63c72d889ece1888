package dev.phrasebook.internal.openmath.popcorn;

import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.core.Spelling;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The symbols that go without their dictionary. Stored formulas use these, so a name is never removed or moved. */
final class BareNames {
    private static final Map<String, String> DICTIONARY_OF = new HashMap<>();

    static {
        add("arith1", "abs gcd lcm root sum product");
        add("calculus1", "diff nthdiff partialdiff int defint");
        add("combinat1", "binomial");
        add("complex1", "real imaginary conjugate argument");
        add("fns1", "lambda inverse");
        add("integer1", "factorial quotient remainder");
        add("limit1", "limit");
        add("linalg1", "determinant transpose");
        add("linalg2", "vector matrix matrixrow");
        add("logic1", "true false not xor");
        add("minmax1", "min max");
        add("nums1", "pi e i infinity");
        add("piece1", "piecewise piece otherwise");
        add("quant1", "forall exists");
        add("rounding1", "floor ceiling round trunc");
        add("set1", "in notin subset union intersect setdiff emptyset");
        add("transc1", "exp ln log sin cos tan sec csc cot sinh cosh tanh sech csch coth");
        add("transc1", "arcsin arccos arctan arcsec arccsc arccot arcsinh arccosh arctanh arcsech arccsch arccoth");
    }

    private BareNames() {}

    private static void add(String dictionary, String names) {
        for (String name : names.split(" ", -1)) {
            DICTIONARY_OF.put(name, dictionary);
        }
    }

    static boolean has(Symbol<?> symbol) {
        return symbol.base().equals(Symbol.STANDARD_BASE)
                && symbol.dictionary().equals(DICTIONARY_OF.get(symbol.name()));
    }

    static Symbol<?> symbol(String name) {
        String dictionary = DICTIONARY_OF.get(name);
        if (dictionary == null) {
            throw new Fault(Fault.quote(name) + " is not a well-known symbol; write $" + PopcornText.name(name)
                    + " for a variable"
                    + suggestion(name)
                            .map(near -> ", or did you mean " + near + "?")
                            .orElse(", or dictionary.name for another symbol"));
        }
        return Exprs.symbol(dictionary, name);
    }

    /** Any one letter is near to e and i, so that says nothing. */
    private static Optional<String> suggestion(String name) {
        if (name.length() < 2) {
            return Optional.empty();
        }
        return ContentDictionary.all().stream()
                .flatMap(dictionary -> dictionary.find(name).stream())
                .findFirst()
                .map(declared -> declared.symbol().toString())
                .or(() -> Spelling.nearest(name, DICTIONARY_OF.keySet()));
    }
}
