package dev.phrasebook.internal.check;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Formula;
import dev.phrasebook.Position;
import dev.phrasebook.internal.check.SortInference.Inferred;
import dev.phrasebook.internal.core.SourceMap;
import dev.phrasebook.math.Cases;
import dev.phrasebook.math.Construct;
import dev.phrasebook.math.Extremum;
import dev.phrasebook.math.Plain;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.math.internal.TermWalker;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature.SortName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks that each operand has the sort that its construct or its symbol's signature requires, and so finds mistakes
 * such as {@code true + 1}. It walks bottom-up, and {@link SortInference} gives the sort of each term.
 *
 * <p>It has two modes. {@link #ofMathematics} is for {@code check}: variables may have any sort, and arithmetic on sets
 * and functions is allowed, as in R³ and sin + cos. {@link #ofJava} is for {@code @Infix}: variables have declared
 * sorts, and such arithmetic is refused, since the Java factories would not accept it.
 */
public final class SortChecker extends TermWalker<Inferred> {
    /** A part of the wrong sort. */
    public record Mismatch(Expr<?> part, TermSort wanted, Diagnostic diagnostic) {}

    /** The sort of a whole formula, and the mismatches within it. */
    public record Report(TermSort sort, List<Mismatch> mismatches) {}

    private final Formula formula;
    private final SourceMap source;
    private final KnownSymbols known;
    private final SortInference inference;
    private final boolean isJava;
    private final List<Mismatch> mismatches = new ArrayList<>();

    private SortChecker(
            Formula formula,
            SourceMap source,
            KnownSymbols known,
            Function<Expr<?>, TermSort> sortOfVariable,
            boolean isJava) {
        this.formula = formula;
        this.source = source;
        this.known = known;
        this.inference = new SortInference(known, sortOfVariable, isJava);
        this.isJava = isJava;
    }

    /** Checks a formula whose variables may have any sort. */
    public static Report ofMathematics(Formula formula, SourceMap source, KnownSymbols known) {
        return new SortChecker(formula, source, known, variable -> TermSort.UNKNOWN, /* isJava= */ false).report();
    }

    /** Checks a formula that is to become Java, in which each occurrence of a variable has a declared sort. */
    public static Report ofJava(
            Formula formula, SourceMap source, KnownSymbols known, Function<Expr<?>, TermSort> sortOfVariable) {
        return new SortChecker(formula, source, known, sortOfVariable, /* isJava= */ true).report();
    }

    private Report report() {
        return new Report(walk(formula.expr()).sort(), mismatches);
    }

    @Override
    protected Decomposition enter(Expr<?> term) {
        return Decomposition.of(
                term, symbol -> Optional.ofNullable(known.find(symbol)).map(Declaration::signature));
    }

    @Override
    protected boolean walks(Part part) {
        return part.kind() != Part.Kind.POINT && part.kind() != Part.Kind.NAME;
    }

    /**
     * Checks the sorts of a term's parts, and returns the term's own sort. The first case of a piecewise definition
     * that has a known sort sets the sort for the other cases and for the whole.
     */
    @Override
    protected Inferred leave(Decomposition term, Part place, List<@Nullable Inferred> results) {
        if (term.term().depth() == 0) {
            return inference.of(term, List.of());
        }
        List<Inferred> operands = new ArrayList<>();
        TermSort sortOfCases = TermSort.UNKNOWN;
        TermSort sortOfCall = TermSort.UNKNOWN;
        for (int i = 0; i < results.size(); i++) {
            Part part = term.parts().get(i);
            Inferred given = results.get(i);
            if (given == null) {
                continue;
            }
            boolean isCase = term.construct() instanceof Cases && part.isTerm() && part.sort() == SortName.UNKNOWN;
            TermSort wanted = isCase && sortOfCases != TermSort.UNSTATED ? sortOfCases : TermSort.of(part.sort());
            if (!fits(given, wanted, part, term)) {
                reportMismatch(term, i, given.sort(), wanted);
            }
            if (isCase && sortOfCases == TermSort.UNKNOWN) {
                sortOfCases = given.sort();
            } else if (part.kind() == Part.Kind.OPERATOR && term.construct() instanceof Plain) {
                sortOfCall = given.sortOfCall();
            } else if (part.kind() == Part.Kind.TERM) {
                operands.add(given);
            }
        }
        return term.construct() instanceof Cases
                ? new Inferred(sortOfCases)
                : sortOfCall != TermSort.UNKNOWN ? new Inferred(sortOfCall) : inference.of(term, operands);
    }

    /** Whether a part is acceptable where the sort is wanted, including the exceptions that each mode allows. */
    private boolean fits(Inferred given, TermSort wanted, Part part, Decomposition whole) {
        TermSort sort = given.sort();
        if (sort.fits(wanted)) {
            return true;
        }
        // A lone operand of max may be the set of candidates, or the one candidate.
        if (whole.construct() instanceof Extremum && wanted == TermSort.SET && sort == TermSort.ARITHMETIC) {
            return true;
        }
        if (isJava) {
            // A condition within a lambda is that lambda's body, for which the factory takes any Expr<?>.
            return sort == TermSort.UNSTATED
                    && wanted == TermSort.TRUTH
                    && part.inScope()
                    && !(whole.term() instanceof Binding<?>);
        }
        // A sum, a limit or a derivative may be of sets or functions too.
        if (wanted == TermSort.ARITHMETIC && (part.inScope() || SortInference.isPointwise(whole))) {
            return sort == TermSort.SET || sort == TermSort.FUNCTION;
        }
        // In (f + g)(x), the function looks arithmetic. Only a number literal certainly cannot be called.
        boolean isCalledFormula = part.kind() == Part.Kind.OPERATOR
                && sort == TermSort.ARITHMETIC
                && !(Construct.of(part.expr()) instanceof Quantity);
        return isCalledFormula || given.alternative() == wanted;
    }

    /**
     * Records a mismatch. A part with no position of its own is reported at the nearest enclosing term that has one.
     */
    private void reportMismatch(Decomposition term, int index, TermSort given, TermSort wanted) {
        Expr<?> part = term.parts().get(index).expr();
        Position position = Stream.<Expr<?>>concat(Stream.of(part), enclosingTerms())
                .flatMap(node -> source.positionOf(node).stream())
                .findFirst()
                .orElse(formula.position());
        String message = "wrong sort: " + PartNames.describe(term, index, source) + " is " + given.words()
                + ", but must be " + wanted.words();
        mismatches.add(new Mismatch(part, wanted, new Diagnostic(position, message)));
    }
}
