package dev.phrasebook.cli;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Formula;
import dev.phrasebook.FormulaResult;
import dev.phrasebook.Limit;
import dev.phrasebook.LimitException;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.FloatValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The command {@code phrasebook eval}, which prints the value of each formula. */
final class Eval implements Command {
    /**
     * The size of the largest formula that is evaluated in parallel with others. Compiled, it takes about a megabyte.
     */
    private static final int MOST_NODES_IN_PARALLEL = 10_000;

    @Override
    public String name() {
        return "eval";
    }

    @Override
    public CommandSpec spec() {
        return Options.addReadingOptions(ReadingSetup.addRewritingOptions(Options.command(
                        name(), "Prints the value of each formula: a number, true, false, INF, -INF or NaN.")
                .addOption(Assignments.spec())
                .addOption(DerivativeOption.spec())
                .addOption(OptionSpec.builder("--time")
                        .paramLabel("NAME")
                        .type(String.class)
                        .description("The variable that SBML's time stands for. Default: time.")
                        .build())
                .addOption(Options.flag(
                        "--label", "Start each line with where its formula belongs in the document, and a tab."))
                .addOption(Options.flag(
                        "--keep-going", "Report a formula with no value, print 'failed' in its place, and go on."))));
    }

    @Override
    public int run(ParseResult options, Console console) throws IOException {
        // Check the limits first, so that a wrong one is bad usage whatever the input is.
        builder(options);
        ReadingSetup reading = new ReadingSetup(options, console);
        Assignments assignments =
                new Assignments(options, reading.dictionaries(), () -> builder(options), console::warn);
        List<Input> inputs = Input.all(options, console, null);
        Messages messages = new Messages(console);
        DerivativeOption derivatives = DerivativeOption.of(options);
        Run run = new Run(
                assignments,
                derivatives.asFunction(reading, options.matchedOptionValue("--time", "time")),
                Math.min(MOST_NODES_IN_PARALLEL, Options.valueOf(options, Limit.NODES)),
                Options.isSet(options, "--label"),
                Options.isSet(options, "--keep-going"),
                console,
                messages);
        try (Progress progress = new Progress(console, inputs.size(), true)) {
            new BatchReader(options, messages, run.labelled(), run.keepsGoing(), queue -> new Lines(run, queue))
                    .read(
                            inputs,
                            progress,
                            input -> derivatives.withOwnNames(assignments.withOwnNames(reading.builder(input))));
        }
        return messages.status();
    }

    private static Evaluator.Builder builder(ParseResult options) {
        Evaluator.Builder builder = Evaluator.builder().flagsInMessages(true);
        if (options.hasMatchedOption("--time")) {
            builder.time(options.matchedOptionValue("--time", ""));
        }
        for (Limit limit : List.of(Limit.DEPTH, Limit.NODES, Limit.STEPS)) {
            builder.limit(limit, Options.valueOf(options, limit));
        }
        return builder;
    }

    private static String text(Expr<?> value) {
        return value instanceof FloatValue real
                ? Evaluator.format(real.value())
                : String.valueOf(value.equals(Logic1.TRUE));
    }

    /**
     * The settings that all batches share.
     *
     * @param derivative empty unless the formulas are to be differentiated
     */
    private record Run(
            Assignments assignments,
            Optional<UnaryOperator<Expr<?>>> derivative,
            int mostNodesInParallel,
            boolean labelled,
            boolean keepsGoing,
            Console console,
            Messages messages) {
        Expr<?> valueOf(Expr<?> formula, Evaluator evaluator) {
            return assignments.valueOf(
                    derivative.isEmpty()
                            ? formula
                            : derivative.get().apply(assignments.withFunctionsWrittenOut(formula, evaluator)),
                    evaluator);
        }
    }

    /** Evaluates one batch, and queues a line of output for each formula. */
    private static final class Lines implements BatchReader.Handler {
        private static final String FAILED = "failed";

        private final Run run;
        private final OutputQueue queue;
        private final StringBuilder lines = new StringBuilder();

        /**
         * Each batch has its own evaluator, because an evaluator gives a warning only once and batches run in any
         * order. {@link Messages#warnOnce} drops the repeats.
         */
        private final Evaluator evaluator;

        private final Evaluator ofSmallFormulas;

        private final List<Diagnostic> warnings = new ArrayList<>();

        Lines(Run run, OutputQueue queue) {
            this.run = run;
            this.queue = queue;
            this.evaluator =
                    run.assignments().builder().onWarning(warnings::add).build();
            this.ofSmallFormulas = run.assignments()
                    .builder()
                    .onWarning(warnings::add)
                    .limit(Limit.NODES, run.mostNodesInParallel())
                    .build();
        }

        @Override
        public void handle(FormulaResult result) {
            String value = result.failure().map(this::failed).orElseGet(() -> valueOf(result.orElseThrow()));
            lines.append(run.labelled() ? result.label() + "\t" : "")
                    .append(value)
                    .append('\n');
        }

        private String valueOf(Formula formula) {
            try {
                return text(evaluated(formula.expr()));
            } catch (PhrasebookException e) {
                return failed(new PhrasebookException(new Diagnostic(formula.position(), e.reason()), e));
            } finally {
                warnings.forEach(warning -> queue.addMessage(
                        () -> run.messages().warnOnce(new Diagnostic(formula.position(), warning.message()))));
                warnings.clear();
            }
        }

        /**
         * Evaluates a formula. One that is large, perhaps only once its calls are inlined, first waits until all
         * earlier output is printed, so that only one such formula is in memory at a time.
         */
        private Expr<?> evaluated(Expr<?> formula) {
            try {
                return run.valueOf(formula, ofSmallFormulas);
            } catch (LimitException e) {
                if (e.limit() != Limit.NODES) {
                    throw e;
                }
                queue.awaitDraining();
                return run.valueOf(formula, evaluator);
            }
        }

        private String failed(PhrasebookException failure) {
            if (!run.keepsGoing()) {
                throw failure;
            }
            queue.addMessage(() -> run.messages().fail(failure));
            return FAILED;
        }

        @Override
        public void close() {
            queue.add(lines.length(), () -> run.console().print(lines.toString()));
        }
    }
}
