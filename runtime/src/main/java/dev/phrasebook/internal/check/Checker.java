package dev.phrasebook.internal.check;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Formula;
import dev.phrasebook.Position;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.core.SourceMap;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.ErrorObject;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Signature.Shape;
import dev.phrasebook.model.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Checks a formula against the signatures of its symbols. The generated Java factories have the same signatures, so it
 * finds what the compiler would reject there. This class checks roles and numbers of arguments. It leaves unknown
 * symbols to {@link KnownSymbols}, sorts to {@link SortChecker}, and what no signature can express to
 * {@link PartRules}.
 */
public final class Checker {
    private record Located(Expr<?> node, Position position) {}

    private static final Comparator<Position> IN_READING_ORDER = Comparator.comparingInt(Position::line)
            .thenComparingInt(Position::column)
            .thenComparingLong(Position::byteOffset);

    private final SourceMap source;
    private final KnownSymbols known;
    private final List<Diagnostic> findings = new ArrayList<>();

    private Checker(SourceMap source, KnownSymbols known) {
        this.source = source;
        this.known = known;
    }

    /** Returns all findings, in the order of their positions. */
    public static List<Diagnostic> check(Formula formula, SourceMap source, KnownSymbols known, Limits limits) {
        return Stream.concat(
                        checkAllButSorts(formula, source, known, limits).stream(),
                        SortChecker.ofMathematics(formula, source, known).mismatches().stream()
                                .map(SortChecker.Mismatch::diagnostic))
                .distinct()
                .sorted(Comparator.comparing(Diagnostic::position, IN_READING_ORDER))
                .toList();
    }

    /** Returns all findings except wrong sorts. A node with no position of its own is reported at its parent's. */
    public static List<Diagnostic> checkAllButSorts(
            Formula formula, SourceMap source, KnownSymbols known, Limits limits) {
        try {
            limits.check(formula.expr());
        } catch (Fault fault) {
            throw fault.in(formula.position(), known.remedies());
        }
        Checker checker = new Checker(source, known);
        Set<Expr<?>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Located> pending = new ArrayDeque<>(List.of(checker.locate(formula.expr(), formula.position())));
        while (!pending.isEmpty()) {
            Located next = pending.pop();
            if (next.node().depth() == 0 || seen.add(next.node())) {
                checker.check(next.node(), next.position());
                List<Expr<?>> children = next.node().children();
                for (int i = children.size() - 1; i >= 0; i--) {
                    pending.push(checker.locate(children.get(i), next.position()));
                }
            }
        }
        return checker.findings.stream().distinct().toList();
    }

    private Located locate(Expr<?> node, Position parent) {
        return new Located(node, source.positionOf(node).orElse(parent));
    }

    private void check(Expr<?> node, Position position) {
        PartRules.problemWith(node).ifPresent(problem -> report(position, problem));
        if (node instanceof Symbol<?> symbol) {
            known.problemWith(symbol).ifPresent(problem -> report(position, problem));
        } else if (node instanceof Application<?> application) {
            use(application.head(), Shape.OPERATOR, application.arguments(), position);
        } else if (node instanceof ErrorObject error) {
            use(error.symbol(), Shape.ERROR, error.arguments(), position);
        } else if (node instanceof Binding<?> binding) {
            use(binding.binder(), Shape.BINDER, List.of(binding.body()), position);
        } else if (node instanceof Attribution<?> attribution) {
            attribution.pairs().forEach(pair -> use(pair.key(), Shape.KEY, List.of(), position));
        }
    }

    /** Checks the role and the number of arguments of a symbol that is used as a function, binder, error or key. */
    private void use(Expr<?> head, Shape shape, List<Expr<?>> arguments, Position position) {
        Declaration declaration = known.find(head);
        if (declaration == null) {
            return;
        }
        Signature signature = declaration.signature();
        if (signature.shape() != shape) {
            if (!declaration.role().isEmpty()) {
                report(
                        position,
                        "wrong role: " + declaration.symbol() + " has the role " + declaration.role()
                                + ", so it cannot " + purpose(shape));
            }
        } else if (!signature.accepts(arguments.size())) {
            int least = signature.leastArguments();
            report(
                    position,
                    "wrong arity: " + declaration.symbol() + " takes "
                            + (signature.repeatedParameter() < 0 ? "" : "at least ") + least
                            + (least == 1 ? " argument" : " arguments") + ", not " + arguments.size());
        }
    }

    /** Returns the words that complete "so it cannot ..." in a message. */
    private static String purpose(Shape shape) {
        return switch (shape) {
            case OPERATOR, CONSTANT -> "be applied";
            case BINDER -> "bind variables";
            case ERROR -> "start an error";
            case KEY -> "be the key of an attribute";
        };
    }

    private void report(Position position, String message) {
        findings.add(new Diagnostic(position, message));
    }
}
