package dev.phrasebook.internal.check;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Formula;
import dev.phrasebook.Position;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.core.Limits;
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
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds in a formula what the compiler would refuse in Java: it uses the same signatures. See {@link PartRules} for the rest. */
public final class Checker {
    private record Located(Expr<?> node, Position position) {}

    private final Map<Expr<?>, Position> positions;
    private final KnownSymbols known;
    private final SortInference sorts;
    private final List<Diagnostic> findings = new ArrayList<>();

    private Checker(Expr<?> formula, Map<Expr<?>, Position> positions, KnownSymbols known) {
        this.positions = positions;
        this.known = known;
        this.sorts = new SortInference(formula, known);
    }

    /** A node with no position of its own takes that of its parent. */
    public static List<Diagnostic> check(
            Formula formula, Map<Expr<?>, Position> positions, KnownSymbols known, Limits limits) {
        try {
            limits.check(formula.expr());
        } catch (Fault fault) {
            throw fault.in(formula.position());
        }
        Checker checker = new Checker(formula.expr(), positions, known);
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
        return new Located(node, positions.getOrDefault(node, parent));
    }

    private void check(Expr<?> node, Position position) {
        PartRules.complaint(node).ifPresent(complaint -> report(position, complaint));
        if (node instanceof Symbol<?> symbol) {
            known.complaint(symbol).ifPresent(complaint -> report(position, complaint));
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

    /** Checks a symbol in the place where it makes an object of the given shape. */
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
        } else {
            for (int i = 0; i < arguments.size(); i++) {
                String wanted = SortInference.words(signature.argument(i, arguments.size()));
                if (!sorts.fits(head, arguments.get(i), wanted)) {
                    report(
                            positions.getOrDefault(arguments.get(i), position),
                            "wrong sort: " + (shape == Shape.BINDER ? "the body" : "argument " + (i + 1)) + " of "
                                    + declaration.symbol() + " is " + sorts.of(arguments.get(i)) + ", but must be "
                                    + wanted);
                }
            }
        }
    }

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
