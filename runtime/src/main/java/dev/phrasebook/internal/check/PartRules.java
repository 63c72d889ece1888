package dev.phrasebook.internal.check;

import dev.phrasebook.cd.calculus1.Calculus1;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.linalg2.Linalg2;
import dev.phrasebook.cd.linalg3.Linalg3;
import dev.phrasebook.cd.piece1.Piece1;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.math.NumberForm;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Reference;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Checks the rules that a signature cannot express: for example, that no variable is bound twice, and that a piecewise
 * definition has at most one "otherwise".
 */
final class PartRules {
    private PartRules() {}

    /** Returns the message for the first rule that this node breaks, if any. It does not check the nodes within. */
    static Optional<String> problemWith(Expr<?> node) {
        if (node instanceof Variable<?> variable && variable.name().isBlank()) {
            return Optional.of("an identifier is empty; give it a name");
        }
        if (node instanceof Binding<?> binding) {
            Set<String> names = new HashSet<>();
            return binding.variables().stream()
                    .map(Bindable::name)
                    .filter(name -> !names.add(name))
                    .findFirst()
                    .map(name ->
                            "the variable " + Fault.quote(name) + " is bound twice here, so the first is never used");
        }
        if (!(node instanceof Application<?> application)) {
            return Optional.empty();
        }
        if (Attribution.strip(application.head()) instanceof Lambda function
                && function.variables().size() != application.arguments().size()) {
            int count = function.variables().size();
            return Optional.of("wrong arity: this lambda takes " + count + (count == 1 ? " argument" : " arguments")
                    + ", not " + application.arguments().size());
        }
        List<Expr<?>> parts = application.arguments().stream()
                .<Expr<?>>map(Attribution::strip)
                .toList();
        BundledSymbol symbol = BundledSymbol.of(Attribution.strip(application.head()));
        if (symbol == null) {
            return Optional.empty();
        }
        return switch (symbol) {
            case PIECE1_PIECEWISE -> ofCases(parts);
            case LINALG2_MATRIX -> ofLines(parts, Linalg2.MATRIX, Linalg2.MATRIXROW);
            case LINALG3_MATRIX -> ofLines(parts, Linalg3.MATRIX, Linalg3.MATRIXCOLUMN);
            case CALCULUS1_PARTIALDIFF -> parts.size() == 2 ? ofIndices(parts.get(0), parts.get(1)) : Optional.empty();
            case CALCULUS1_PARTIALDIFFDEGREE ->
                parts.size() == 3 ? ofDegrees(parts.get(0), parts.get(2)) : Optional.empty();
            default -> Optional.empty();
        };
    }

    private static Optional<String> ofCases(List<Expr<?>> parts) {
        if (parts.stream().filter(part -> applies(part, Piece1.OTHERWISE)).count() > 1) {
            return Optional.of("wrong part: " + Piece1.PIECEWISE + " has more than one " + Piece1.OTHERWISE);
        }
        return first(
                        parts,
                        part -> !(part instanceof Reference
                                || applies(part, Piece1.PIECE)
                                || applies(part, Piece1.OTHERWISE)))
                .map(place -> "wrong part: argument " + place + " of " + Piece1.PIECEWISE + " must be a " + Piece1.PIECE
                        + " or " + Piece1.OTHERWISE);
    }

    /** Checks the rows or columns of a matrix. A variable may stand for a whole one, but a number cannot. */
    private static Optional<String> ofLines(List<Expr<?>> parts, Symbol<?> matrix, Symbol<?> line) {
        return first(parts, part -> NumberForm.of(part).isPresent())
                .map(place -> "wrong part: argument " + place + " of " + matrix + " must be a " + line);
    }

    /** Checks that each index of a partial derivative is the position of one of the function's variables. */
    private static Optional<String> ofIndices(Expr<?> indices, Expr<?> function) {
        BigInteger last = function instanceof Lambda lambda
                ? BigInteger.valueOf(lambda.variables().size())
                : null;
        return membersOf(indices).orElse(List.of()).stream()
                .map(Attribution::strip)
                .filter(index -> index instanceof IntegerValue place
                        ? place.value().signum() <= 0
                                || (last != null && place.value().compareTo(last) > 0)
                        : NumberForm.of(index).isPresent())
                .findFirst()
                .map(index -> "wrong index: " + Calculus1.PARTIALDIFF + " has the index " + index
                        + ", which is no variable's; they count from 1" + (last == null ? "" : " to " + last));
    }

    /** Checks that a partial derivative has one degree for each of the function's variables. */
    private static Optional<String> ofDegrees(Expr<?> degrees, Expr<?> function) {
        return membersOf(degrees)
                .filter(given ->
                        function instanceof Lambda lambda && lambda.variables().size() != given.size())
                .map(given -> "wrong part: " + Calculus1.PARTIALDIFFDEGREE
                        + " needs one degree for each variable of its function, and has " + given.size());
    }

    private static Optional<List<Expr<?>>> membersOf(Expr<?> expr) {
        return expr instanceof dev.phrasebook.cd.list1.List list ? Optional.of(list.members()) : Optional.empty();
    }

    /** Returns the position of the first wrong part, counted from 1. */
    private static Optional<Integer> first(List<Expr<?>> parts, Predicate<Expr<?>> wrong) {
        return IntStream.range(0, parts.size())
                .filter(i -> wrong.test(parts.get(i)))
                .mapToObj(i -> i + 1)
                .findFirst();
    }

    private static boolean applies(Expr<?> expr, Symbol<?> symbol) {
        return expr instanceof Application<?> && symbol.equals(LeadingSymbol.ignoringAttributions(expr));
    }
}
