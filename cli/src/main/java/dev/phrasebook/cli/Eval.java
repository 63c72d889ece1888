package dev.phrasebook.cli;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Formula;
import dev.phrasebook.Limit;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.PlacedFormula;
import dev.phrasebook.Position;
import dev.phrasebook.cd.conversion.Failed;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code phrasebook eval} */
final class Eval implements Command {
    /** A number with more digits than this before its point gets an exponent. */
    private static final int MOST_WHOLE_DIGITS = 21;

    @Override
    public String name() {
        return "eval";
    }

    @Override
    public CommandSpec spec() {
        return Options.addReadingOptions(Options.command(
                                name(), "Prints the value of each formula: a number, true, false, INF, -INF or NaN.")
                        .addOption(Assignments.spec())
                        .addOption(OptionSpec.builder("--time")
                                .paramLabel("NAME")
                                .type(String.class)
                                .description("The variable that SBML's time stands for. Default: time.")
                                .build())
                        .addOption(Options.flag(
                                "--label",
                                "Start each line with where its formula belongs in the document, and a tab."))
                        .addOption(Options.flag(
                                "--keep-going",
                                "Report a formula with no value, print 'failed' in its place, and go on.")))
                .addOption(Options.limit(Limit.STEPS));
    }

    @Override
    public int run(ParseResult options, Console console) throws IOException {
        Run run = new Run(options, console);
        List<Input> inputs = Input.all(options, console, null);
        try (Progress progress = new Progress(console, inputs.size(), true)) {
            ParallelReader.read(inputs, progress, run::formulasIn, run);
        } finally {
            run.pause();
        }
        if (run.formulas == 0) {
            throw Input.noFormula(options, inputs);
        }
        return run.failed ? Main.BAD_INPUT : Main.DONE;
    }

    /** The fewest digits that give the value again. */
    private static String text(Expr<?> value) {
        if (!(value instanceof FloatValue real)) {
            return String.valueOf(value.equals(Logic1.TRUE));
        }
        double number = real.value();
        if (!Double.isFinite(number) || number == 0) {
            return String.valueOf(number).replace("Infinity", "INF").replace(".0", "");
        }
        BigDecimal digits = Numbers.toBigDecimal(real).orElseThrow().stripTrailingZeros();
        boolean whole = digits.scale() < 0 && digits.precision() - digits.scale() <= MOST_WHOLE_DIGITS;
        return whole ? digits.toPlainString() : digits.toString().replace('E', 'e');
    }

    private static final class Run implements ParallelReader.Receiver {
        private static final int BUFFERED = 8_192;

        private final ParseResult options;
        private final Console console;
        private final Assignments assignments;
        private final Evaluator evaluator;
        private final boolean labelled;
        private final boolean keepsGoing;
        private final StringBuilder lines = new StringBuilder();
        long formulas;
        boolean failed;

        Run(ParseResult options, Console console) {
            Evaluator.Builder builder =
                    Evaluator.builder().flagsInMessages(true).time(options.matchedOptionValue("--time", "time"));
            for (Limit limit : List.of(Limit.DEPTH, Limit.NODES, Limit.STEPS)) {
                builder.limit(limit, Options.valueOf(options, limit));
            }
            this.options = options;
            this.console = console;
            this.assignments = new Assignments(options, builder);
            this.evaluator = builder.build();
            this.labelled = Options.isSet(options, "--label");
            this.keepsGoing = Options.isSet(options, "--keep-going");
        }

        Stream<PlacedFormula> formulasIn(Input input, InputStream in, ParallelReader.Receiver receiver) {
            Phrasebook.Builder builder = Options.reading(options, input).onWarning(receiver::warning);
            return input.formulas((keepsGoing ? builder.keepGoing(receiver::failure) : builder).build(), in, labelled);
        }

        @Override
        public void formula(PlacedFormula placed) {
            formulas++;
            String value = valueOf(placed.formula());
            lines.append(labelled ? placed.label() + "\t" : "").append(value).append('\n');
            if (lines.length() > BUFFERED) {
                pause();
            }
        }

        private String valueOf(Formula formula) {
            try {
                // A formula that could not be read has been reported already.
                return failed && formula.expr() instanceof Failed
                        ? "failed"
                        : text(assignments.valueOf(formula.expr(), evaluator));
            } catch (PhrasebookException e) {
                PhrasebookException located =
                        new PhrasebookException(new Diagnostic(formula.position(), e.reason()), e);
                if (!keepsGoing) {
                    throw located;
                }
                failure(located);
                return "failed";
            }
        }

        @Override
        public void warning(Diagnostic warning) {
            console.warn(warning);
        }

        @Override
        public void failure(PhrasebookException failure) {
            failed = true;
            console.report(String.valueOf(failure.getMessage()));
        }

        @Override
        public void pause() {
            String ready = lines.toString();
            lines.setLength(0);
            try {
                console.print(ready);
            } catch (IOException e) {
                throw new PhrasebookException(new Diagnostic(Position.UNKNOWN, String.valueOf(e.getMessage())), e);
            }
        }
    }
}
