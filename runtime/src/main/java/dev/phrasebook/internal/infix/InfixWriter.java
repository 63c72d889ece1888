package dev.phrasebook.internal.infix;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Formula;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.internal.core.Encoder;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.math.internal.replace.Expansion;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variables;
import dev.phrasebook.model.internal.DeepStack;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes infix, one formula on each line. It warns only once that units or types are left out, and adds a remedy to the
 * error for a formula that the dialect cannot express.
 */
public final class InfixWriter implements Encoder {
    /** The limit on the trial expansion in {@link #symbolsToExpand}. */
    private static final int MOST_NODES_FOR_A_HINT = 1_000_000;

    private final ByteSink sink;
    private final InfixSyntax syntax;
    private final Limits limits;
    private final Remedies remedies;
    private final Consumer<Diagnostic> warnings;
    private final Set<String> reported = new HashSet<>();

    public InfixWriter(
            ByteSink sink, InfixSyntax syntax, Limits limits, Remedies remedies, Consumer<Diagnostic> warnings) {
        this.sink = sink;
        this.syntax = syntax;
        this.limits = limits;
        this.remedies = remedies;
        this.warnings = warnings;
    }

    @Override
    public void write(Formula formula) {
        String failed = FailedLine.of(formula.expr());
        if (failed != null) {
            sink.utf8(failed);
        } else {
            Omissions omissions;
            try {
                omissions = print(formula.expr(), syntax, sink);
            } catch (Fault refusal) {
                throw refusal.isLimit() ? refusal : refusal.withHint(remedyFor(formula.expr()));
            }
            for (String omission : omissions.messages()) {
                if (reported.add(omission)) {
                    warnings.accept(new Diagnostic(formula.position(), omission));
                }
            }
        }
        sink.write('\n');
    }

    private Omissions print(Expr<?> formula, InfixSyntax chosen, ByteSink target) {
        Omissions omissions = new Omissions(chosen.dialect());
        new InfixPrinter(target, new NameSpeller(chosen, limits), omissions).print(formula);
        return omissions;
    }

    /**
     * Returns advice for a refused formula. It suggests expanding definitions, or another dialect, only if a trial
     * shows that the whole formula can then be written.
     */
    private String remedyFor(Expr<?> formula) {
        String popcorn = "popcorn, which can say anything";
        InfixDialect own = syntax.dialect();
        Set<String> toExpand = symbolsToExpand(formula);
        if (!toExpand.isEmpty()) {
            return "write its definition with "
                    + toExpand.stream().map(remedies::expand).collect(Collectors.joining(" ")) + ", or write "
                    + popcorn;
        }
        InfixDialect other = own == InfixDialect.COMMON ? InfixDialect.SBML : InfixDialect.COMMON;
        if (canWrite(other, formula)) {
            return "write " + other.label + ", or " + popcorn;
        }
        return own != InfixDialect.SBML_DISTRIB && canWrite(InfixDialect.SBML_DISTRIB, formula)
                ? "write sbml-infix with " + remedies.distrib() + ", or " + popcorn
                : "write " + popcorn;
    }

    /**
     * Returns what to replace by definitions so that the dialect can write the formula: bundled symbols that it has no
     * name for, and users' dictionaries. The set is empty if expanding would not help.
     */
    private Set<String> symbolsToExpand(Expr<?> formula) {
        Set<String> names = new LinkedHashSet<>();
        Predicate<Symbol<?>> noteIfUnnamed = symbol -> {
            boolean isUnnamed = !hasName(symbol);
            if (isUnnamed) {
                names.add(BundledSymbol.of(symbol) == null ? symbol.dictionary() : symbol.toString());
            }
            return isUnnamed;
        };
        try {
            Expr<?> expanded = new Expansion(
                            syntax.qualifiedNames().definitions(), noteIfUnnamed, MOST_NODES_FOR_A_HINT)
                    .of(formula);
            return DeepStack.call(expanded.depth(), () -> canWrite(syntax.dialect(), expanded)) ? names : Set.of();
        } catch (IllegalArgumentException cannotBeExpanded) {
            return Set.of();
        }
    }

    /** Whether the dialect can write the symbol alone, or applied to one or two variables or to a set. */
    private boolean hasName(Symbol<?> symbol) {
        Expr<?> x = Variables.any("x");
        return Stream.of(symbol, Exprs.apply(symbol, x), Exprs.apply(symbol, x, x), Exprs.apply(symbol, Set1.set(x, x)))
                .anyMatch(use -> canWrite(syntax.dialect(), use));
    }

    private boolean canWrite(InfixDialect dialect, Expr<?> formula) {
        try {
            print(formula, syntax.in(dialect), new ByteSink(OutputStream.nullOutputStream()));
            return true;
        } catch (Fault refusal) {
            return false;
        }
    }
}
