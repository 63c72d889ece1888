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
 * A symbol where it stands: alone, as in {@code pi}, or applied, as in {@code sec(x)}.
 *
 * @param arguments nothing if it stands alone. Those of {@code max(a, b)} are a and b, and not the set that holds them
 */
public record SymbolUse(Symbol<?> symbol, Optional<List<Expr<?>>> arguments) {
    /** Looks through attributions. Returns null for a term that no symbol leads, and for the extremum of an unlisted set. */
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

    /** Whether a meaning can stand for this use: it is no lambda, or has as many variables as there are arguments. */
    public boolean fits(Expr<?> meaning) {
        return arguments.isEmpty()
                || !(Attribution.strip(meaning) instanceof Lambda function)
                || function.variables().size() == arguments.get().size();
    }

    /**
     * The symbol's meaning with these arguments in it.
     *
     * @throws IllegalArgumentException if the meaning does not fit
     */
    public Expr<?> writtenAs(Expr<?> meaning) {
        if (arguments.isEmpty()) {
            return meaning;
        }
        List<Expr<?>> given = arguments.get();
        if (!(Attribution.strip(meaning) instanceof Lambda function)) {
            return Exprs.apply(meaning, given);
        }
        Call.requireArity(symbol.dictionary() + "." + symbol.name() + " is defined for", function, given);
        return Call.writtenOut(function, given);
    }

    /** SBML writes {@code max(30)} with no set. A lone variable may be a set, so it is not taken for a number. */
    private static boolean isArithmetic(Expr<?> operand) {
        return Construct.of(operand) instanceof Quantity
                || Optional.ofNullable(LeadingSymbol.ignoringAttributions(operand))
                        .flatMap(Symbol::declaration)
                        .filter(declared -> declared.signature().result() == Signature.SortName.ARITHMETIC)
                        .isPresent();
    }
}
