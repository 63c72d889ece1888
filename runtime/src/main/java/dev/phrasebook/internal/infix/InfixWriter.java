package dev.phrasebook.internal.infix;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Formula;
import dev.phrasebook.internal.core.Encoder;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.ByteSink;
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
            Omissions omissions = new Omissions(syntax.dialect());
            new InfixPrinter(sink, new WrittenNames(syntax, limits), omissions).print(formula.expr());
            for (String omission : omissions.messages()) {
                if (reported.add(omission)) {
                    warnings.accept(new Diagnostic(formula.position(), omission));
                }
            }
        }
        sink.write('\n');
    }
}
