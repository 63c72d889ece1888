package dev.phrasebook.math.internal.replace;

import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.minmax1.Minmax1Node;
import dev.phrasebook.math.Construct;
import dev.phrasebook.math.Extremum;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One occurrence of a symbol: alone, as in {@code pi}, or applied to arguments, as in {@code sec(x)}.
 *
 * @param arguments empty if the symbol is not applied. The arguments of {@code max(a, b)} are a and b, although the
 *     tree has them in a set
 */
public record SymbolUse(Symbol<?> symbol, Optional<List<Expr<?>>> arguments) {
    /**
     * Returns the use at the top of a term, ignoring attributions. Returns null if the term is neither a symbol nor the
     * application of one, or is the minimum or maximum of a set that lists no members.
     */
    public static @Nullable SymbolUse of(Expr<?> term) {
        Expr<?> bare = Matching.THROUGH_ATTRIBUTIONS.open(term);
        if (bare instanceof Symbol<?> alone) {
            return new SymbolUse(alone, Optional.empty());
        }
        if (!(bare instanceof Application<?> call && call.head() instanceof Symbol<?> operator)) {
            return null;
        }
        if (!(call instanceof Minmax1Node)) {
            return new SymbolUse(operator, Optional.of(call.arguments()));
        }
        Extremum extremum = (Extremum) Construct.of(call);
        List<Expr<?>> candidates =
                extremum.candidates().orElse(isArithmetic(extremum.set()) ? List.of(extremum.set()) : List.of());
        return candidates.isEmpty() ? null : new SymbolUse(operator, Optional.of(candidates));
    }

    /**
     * Returns false only if the symbol is applied, and the definition is a lambda with another number of parameters.
     */
    public boolean fits(Expr<?> meaning) {
        return arguments.isEmpty()
                || !(Attribution.strip(meaning) instanceof Lambda function)
                || function.variables().size() == arguments.get().size();
    }

    /**
     * Applies a definition to the arguments, if there are any. A lambda is inlined.
     *
     * @throws IllegalArgumentException if the definition does not {@link #fits fit}
     */
    public Expr<?> writtenAs(Expr<?> meaning) {
        if (arguments.isEmpty()) {
            return meaning;
        }
        List<Expr<?>> given = arguments.get();
        if (!(Attribution.strip(meaning) instanceof Lambda function)) {
            return Exprs.apply(meaning, given);
        }
        LambdaCall.requireArity(symbol.dictionary() + "." + symbol.name() + " is defined for", function, given);
        return LambdaCall.writtenOut(function, given);
    }

    /**
     * Returns whether the operand of a minimum or maximum is known to be a number, as in SBML's {@code max(30)}. A
     * variable is not, since it may be a set.
     */
    private static boolean isArithmetic(Expr<?> operand) {
        return Construct.of(operand) instanceof Quantity
                || Optional.ofNullable(LeadingSymbol.ignoringAttributions(operand))
                        .flatMap(Symbol::declaration)
                        .filter(declared -> declared.signature().result() == Signature.SortName.ARITHMETIC)
                        .isPresent();
    }
}
