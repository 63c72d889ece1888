package dev.phrasebook.internal.check;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Formula;
import dev.phrasebook.Position;
import dev.phrasebook.cd.arith1.Power;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.internal.core.SourceMap;
import dev.phrasebook.math.Antiderivative;
import dev.phrasebook.math.Cases;
import dev.phrasebook.math.Construct;
import dev.phrasebook.math.Derivative;
import dev.phrasebook.math.Extremum;
import dev.phrasebook.math.Plain;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.math.internal.TermWalker;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.BytesValue;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Signature.Shape;
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds each part of a formula to the sort that its construct or its symbol's signature states.
 *
 * <p>{@code check} and {@code @Infix} use the same rules, with two differences. Only Java declares the sorts of variables. And
 * only mathematics adds sets and functions, as in R³ and sin + cos: the factories would refuse those.
 */
public final class SortChecker extends TermWalker<SortChecker.Inferred> {
    /** A part of the wrong sort. */
    public record Mismatch(Expr<?> part, TermSort wanted, Diagnostic diagnostic) {}

    /** The sort of a whole formula, and what is wrong within it. */
    public record Report(TermSort sort, List<Mismatch> mismatches) {}

    /**
     * What is known of a term.
     *
     * @param otherReading a second sort that mathematicians may mean by it: Vⁿ may be a set, and dy/dt a function
     * @param whenCalled the sort of what it gives, if it is a lambda
     */
    record Inferred(TermSort sort, TermSort otherReading, TermSort whenCalled) {
        Inferred(TermSort sort) {
            this(sort, sort, TermSort.UNKNOWN);
        }
    }

    /** The operations that also work on sets and on functions, point by point. */
    private static final Set<BundledSymbol> POINTWISE = EnumSet.of(
            BundledSymbol.ARITH1_PLUS,
            BundledSymbol.ARITH1_MINUS,
            BundledSymbol.ARITH1_UNARY_MINUS,
            BundledSymbol.ARITH1_TIMES,
            BundledSymbol.ARITH1_DIVIDE,
            BundledSymbol.ARITH1_POWER);

    private final Formula formula;
    private final SourceMap source;
    private final KnownSymbols known;
    private final Function<Expr<?>, TermSort> sortOfVariable;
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
        this.sortOfVariable = sortOfVariable;
        this.isJava = isJava;
    }

    static Report ofMathematics(Formula formula, SourceMap source, KnownSymbols known) {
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

    @Override
    protected Inferred leave(Decomposition term, Part place, List<@Nullable Inferred> results) {
        if (term.term().depth() == 0) {
            return new Inferred(declaredSort(term.term()));
        }
        List<Inferred> operands = new ArrayList<>();
        TermSort ofCases = TermSort.UNKNOWN;
        TermSort ofCall = TermSort.UNKNOWN;
        for (int i = 0; i < results.size(); i++) {
            Part part = term.parts().get(i);
            Inferred given = results.get(i);
            if (given == null) {
                continue;
            }
            boolean isCase = term.construct() instanceof Cases && part.isTerm() && part.sort() == SortName.UNKNOWN;
            TermSort wanted = isCase && ofCases != TermSort.UNSTATED ? ofCases : TermSort.of(part.sort());
            if (!fits(given, wanted, part, term)) {
                reportMismatch(term, i, given.sort(), wanted);
            }
            if (isCase && ofCases == TermSort.UNKNOWN) {
                ofCases = given.sort();
            } else if (part.kind() == Part.Kind.OPERATOR && term.construct() instanceof Plain) {
                ofCall = given.whenCalled();
            } else if (part.kind() == Part.Kind.TERM) {
                operands.add(given);
            }
        }
        return term.construct() instanceof Cases
                ? new Inferred(ofCases)
                : ofCall != TermSort.UNKNOWN ? new Inferred(ofCall) : infer(term, operands);
    }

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
        if (wanted == TermSort.ARITHMETIC && (part.inScope() || isPointwise(whole))) {
            return sort == TermSort.SET || sort == TermSort.FUNCTION;
        }
        // (f + g)(x) calls what looks like a number.
        boolean isCalledFormula = part.kind() == Part.Kind.OPERATOR
                && sort == TermSort.ARITHMETIC
                && !(Construct.of(part.expr()) instanceof Quantity);
        return isCalledFormula || given.otherReading() == wanted;
    }

    private Inferred infer(Decomposition term, List<Inferred> operands) {
        Construct construct = term.construct();
        if (construct instanceof Derivative || construct instanceof Antiderivative) {
            return new Inferred(TermSort.ARITHMETIC, TermSort.FUNCTION, TermSort.UNKNOWN);
        }
        Expr<?> bare = Matching.THROUGH_ATTRIBUTIONS.open(term.term());
        TermSort declared = declaredSort(bare);
        if (bare instanceof Lambda) {
            return new Inferred(
                    declared,
                    declared,
                    operands.isEmpty() ? TermSort.UNKNOWN : operands.get(0).sort());
        }
        if (isJava || declared != TermSort.ARITHMETIC || !isPointwise(term)) {
            return new Inferred(declared);
        }
        for (Inferred operand : operands) {
            if (operand.sort() == TermSort.SET || operand.sort() == TermSort.FUNCTION) {
                return new Inferred(operand.sort());
            }
        }
        boolean mayBeASet = bare instanceof Power power
                && operands.size() == 2
                && (operands.get(0).sort() == TermSort.UNKNOWN
                        || (power.base().equals(Literals.integer(2))
                                && operands.get(1).sort() == TermSort.UNKNOWN));
        return new Inferred(declared, mayBeASet ? TermSort.SET : declared, TermSort.UNKNOWN);
    }

    private TermSort declaredSort(Expr<?> bare) {
        if (bare instanceof IntegerValue || bare instanceof FloatValue) {
            return TermSort.ARITHMETIC;
        }
        if (bare instanceof StringValue || bare instanceof BytesValue) {
            return bare instanceof StringValue ? TermSort.STRING : TermSort.BYTES;
        }
        if (bare instanceof Variable<?>) {
            return sortOfVariable.apply(bare);
        }
        Declaration declaration = known.find(LeadingSymbol.headOf(bare));
        if (declaration == null) {
            return TermSort.UNKNOWN;
        }
        if (bare instanceof Symbol<?>) {
            return TermSort.ofSymbol(declaration);
        }
        Shape shape = bare instanceof Binding<?> ? Shape.BINDER : Shape.OPERATOR;
        return declaration.signature().shape() == shape
                ? TermSort.of(declaration.signature().result())
                : TermSort.UNKNOWN;
    }

    private static boolean isPointwise(Decomposition term) {
        Symbol<?> operator = LeadingSymbol.ignoringAttributions(term.term());
        return operator != null && POINTWISE.contains(BundledSymbol.of(operator));
    }

    /** A part with no position of its own has that of the nearest term around it. */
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
