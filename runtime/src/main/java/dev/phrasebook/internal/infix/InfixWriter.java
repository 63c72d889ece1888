package dev.phrasebook.internal.infix;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Formula;
import dev.phrasebook.internal.core.Encoder;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.model.Expr;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Writes infix, one formula a line. What it leaves out is reported once, where that first happens. */
public final class InfixWriter implements Encoder {
    private final ByteSink sink;
    private final InfixSyntax syntax;
    private final Limits limits;
    private final Consumer<Diagnostic> warnings;
    private final Set<String> reported = new HashSet<>();

    public InfixWriter(ByteSink sink, InfixSyntax syntax, Limits limits, Consumer<Diagnostic> warnings) {
        this.sink = sink;
        this.syntax = syntax;
        this.limits = limits;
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
        new InfixPrinter(target, new WrittenNames(chosen, limits), omissions).print(formula);
        return omissions;
    }

    /** Another dialect is named only if it can say the whole formula. */
    private String remedyFor(Expr<?> formula) {
        String popcorn = "popcorn, which can say anything";
        InfixDialect own = syntax.dialect();
        InfixDialect other = own == InfixDialect.COMMON ? InfixDialect.SBML : InfixDialect.COMMON;
        if (canSay(other, formula)) {
            return "write " + other.label + ", or " + popcorn;
        }
        return own != InfixDialect.SBML_DISTRIB && canSay(InfixDialect.SBML_DISTRIB, formula)
                ? "write sbml-infix with " + limits.remedies().distrib() + ", or " + popcorn
                : "write " + popcorn;
    }

    private boolean canSay(InfixDialect dialect, Expr<?> formula) {
        try {
            print(formula, syntax.in(dialect), new ByteSink(OutputStream.nullOutputStream()));
            return true;
        } catch (Fault refusal) {
            return false;
        }
    }
}
