package dev.phrasebook.literals.internal;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Formula;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.Position;
import dev.phrasebook.internal.check.Checker;
import dev.phrasebook.internal.check.KnownSymbols;
import dev.phrasebook.internal.check.SortChecker;
import dev.phrasebook.internal.check.TermSort;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.core.SourceMap;
import dev.phrasebook.internal.core.SourceRecorder;
import dev.phrasebook.internal.infix.InfixDialect;
import dev.phrasebook.internal.infix.InfixReader;
import dev.phrasebook.internal.infix.InfixSyntax;
import dev.phrasebook.internal.infix.OwnNames;
import dev.phrasebook.internal.infix.QualifiedNames;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A parsed formula, with the position of each of its nodes in the annotation's text. */
record ParsedFormula(Expr<?> expr, SourceMap source, KnownSymbols known) {
    /** The code for this many nodes always fits in one JVM method. */
    private static final int MOST_NODES = 3_000;

    private static final int MAX_DEPTH = 500;

    private static final Position START = new Position("", 1, 1, -1);

    /**
     * Parses the text and runs the checks of the {@code check} command, except for sorts. Returns nothing after an
     * error.
     */
    static Optional<ParsedFormula> of(
            String text, Set<String> parameters, GeneratedSymbols symbols, Messages messages) {
        SourceRecorder positions = new SourceRecorder();
        InputContext context = new InputContext(
                        "", Limits.STANDARD, Remedies.ANNOTATIONS, warning -> messages.note(warning.message()))
                .recordingPositionsIn(positions);
        Expr<?> expr = null;
        try {
            expr = InfixReader.parse(
                    text,
                    context,
                    new InfixSyntax(
                            InfixDialect.COMMON,
                            new QualifiedNames(symbols.dictionaries()),
                            // A parameter hides a constant, but "not" stays an operator.
                            new OwnNames(
                                    parameters.stream()
                                            .filter(name -> !name.equals("not"))
                                            .collect(Collectors.toSet()),
                                    Set.of())));
        } catch (Fault fault) {
            if (!fault.isLimit()) {
                PhrasebookException failure = fault.in(START, Remedies.ANNOTATIONS);
                messages.error(failure.position(), failure.reason());
                return Optional.empty();
            }
        }
        if (expr == null || expr.size() > MOST_NODES || expr.depth() > MAX_DEPTH) {
            messages.error("the formula goes past the limit of " + MOST_NODES + " nodes or " + MAX_DEPTH
                    + " levels; split it, or use Phrasebook.parse");
            return Optional.empty();
        }
        KnownSymbols known = new KnownSymbols(symbols.dictionaries(), /* anyBase= */ false, Remedies.ANNOTATIONS);
        ParsedFormula parsed = new ParsedFormula(expr, positions.take(), known);
        List<Diagnostic> findings =
                Checker.checkAllButSorts(new Formula(expr, START), parsed.source, known, Limits.STANDARD);
        findings.forEach(finding -> messages.error(finding.position(), finding.message()));
        return findings.isEmpty() ? Optional.of(parsed) : Optional.empty();
    }

    SortChecker.Report checkSorts(Function<Expr<?>, TermSort> sortOfVariable) {
        return SortChecker.ofJava(new Formula(expr, START), source, known, sortOfVariable);
    }

    /**
     * Returns the node's position, or {@code around} if it has none of its own, as for a constant such as {@code pi}.
     */
    Position placeOf(Expr<?> part, Position around) {
        return source.positionOf(part).orElse(around);
    }

    Position place() {
        return placeOf(expr, START);
    }
}
