package dev.phrasebook.benchmarks;

import static dev.phrasebook.benchmarks.WholeCommand.JAVA;
import static dev.phrasebook.benchmarks.WholeCommand.median;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.phrasebook.eval.CompiledJacobian;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Times the compiled rates and Jacobian of a CellML model against javac, gcc and Hipparchus, and the derivation of the
 * Jacobian against SymPy. It does not use JMH, which cannot alternate runs with a C program. The arguments are the
 * model file and a Python executable that has SymPy; without the second, SymPy is left out.
 */
public final class WholeModel {
    private static final int CALLS = 5_000;
    private static final int WARM_UP_ROUNDS = 40;
    private static final int ROUNDS = 41;
    private static final int COLD_RUNS = 7;
    private static final String BASELINE = "the rates by javac";

    private WholeModel() {}

    /** Prints the seconds that a fresh JVM takes to derive, compile and call the Jacobian, after reading the model. */
    public static final class Cold {
        private Cold() {}

        public static void main(String[] model) throws Exception {
            CellSystem system = new CellSystem(Path.of(model[0]));
            long start = System.nanoTime();
            CompiledJacobian jacobian = system.jacobian();
            jacobian.applySparse(system.point, new double[jacobian.nonzeros().size()]);
            System.out.println((System.nanoTime() - start) / 1e9);
        }
    }

    public static void main(String[] arguments) throws Exception {
        String model = arguments.length > 0 ? arguments[0] : "examples/cell/muscle.cellml";
        CellSystem system = new CellSystem(Path.of(model));
        SystemSources sources = new SystemSources(system);
        System.out.println(system.equations.size() + " equations, " + system.jacobian());
        try (Scratch scratch = new Scratch()) {
            Path source = Files.writeString(scratch.folder.resolve("rates.c"), sources.c());
            Path program = scratch.folder.resolve("rates");
            run("gcc", "-O2", "-o", program.toString(), source.toString(), "-lm");
            compareCalls(system, sources, new ProcessBuilder(program.toString()).start());

            List<Double> cold = new ArrayList<>();
            for (int i = 0; i < COLD_RUNS; i++) {
                cold.add(Double.valueOf(
                        run(JAVA, "-cp", System.getProperty("java.class.path"), Cold.class.getName(), model)));
            }
            System.out.printf(Locale.ROOT, "deriving and compiling in a cold JVM: %.2f s%n", median(cold));
            if (arguments.length > 1) {
                Path script = Files.writeString(scratch.folder.resolve("derive.py"), sources.sympy());
                System.out.printf(
                        Locale.ROOT,
                        "deriving in SymPy: %.1f s%n",
                        Double.valueOf(run(arguments[1], script.toString())));
            }
        }
    }

    private static void compareCalls(CellSystem system, SystemSources sources, Process c) throws Exception {
        int states = system.states.size();
        BiConsumer<double[], double[]> rates = system.rates()::apply;
        CompiledJacobian jacobian = system.jacobian();
        BiConsumer<double[], double[]> byJavac = compiled(sources.java());
        BiConsumer<double[], double[]> byHipparchus = compiled(sources.hipparchus());
        try (BufferedReader answers = c.inputReader(UTF_8);
                PrintWriter requests = new PrintWriter(c.outputWriter(UTF_8), true)) {
            double[] values = resultOf(rates, system, states);
            requireClose(values, resultOf(byJavac, system, states));
            requireClose(
                    values,
                    Stream.of(answers.readLine().strip().split(" ", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray());
            requireClose(
                    resultOf(jacobian::apply, system, states * states),
                    resultOf(byHipparchus, system, states * states));

            Map<String, Callable<Double>> contenders = new LinkedHashMap<>();
            contenders.put(BASELINE, timer(byJavac, system, states));
            contenders.put("the rates", timer(rates, system, states));
            contenders.put("the rates by gcc -O2", () -> {
                requests.println(CALLS);
                return Double.valueOf(answers.readLine());
            });
            contenders.put("the whole Jacobian", timer(jacobian::apply, system, states * states));
            contenders.put(
                    "its nonzero entries",
                    timer(jacobian::applySparse, system, jacobian.nonzeros().size()));
            contenders.put("the Jacobian by Hipparchus's Gradient", timer(byHipparchus, system, states * states));
            report(contenders);
        }
    }

    private static void report(Map<String, Callable<Double>> contenders) throws Exception {
        Map<String, List<Double>> ratios = new LinkedHashMap<>();
        List<Double> baselines = new ArrayList<>();
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            Map<String, Double> times = new LinkedHashMap<>();
            for (Map.Entry<String, Callable<Double>> contender : contenders.entrySet()) {
                times.put(contender.getKey(), contender.getValue().call());
            }
            double baseline = requireNonNull(times.remove(BASELINE));
            if (round >= 0) {
                baselines.add(baseline / CALLS);
                times.forEach((name, time) ->
                        ratios.computeIfAbsent(name, first -> new ArrayList<>()).add(time / baseline));
            }
        }
        System.out.printf(Locale.ROOT, "%s: %.0f ns%n", BASELINE, median(baselines));
        ratios.forEach((name, all) -> System.out.printf(Locale.ROOT, "%s: %.2f times that%n", name, median(all)));
    }

    private static Callable<Double> timer(BiConsumer<double[], double[]> work, CellSystem system, int results) {
        double[] out = new double[results];
        return () -> {
            long start = System.nanoTime();
            for (int i = 0; i < CALLS; i++) {
                work.accept(system.point, out);
            }
            return (double) (System.nanoTime() - start);
        };
    }

    private static double[] resultOf(BiConsumer<double[], double[]> work, CellSystem system, int results) {
        double[] out = new double[results];
        work.accept(system.point, out);
        return out;
    }

    /**
     * Throws unless the results agree. The absolute tolerance is for terms that cancel to nearly, not exactly, zero.
     */
    private static void requireClose(double[] ours, double[] theirs) {
        for (int i = 0; i < ours.length; i++) {
            if (!(Math.abs(ours[i] - theirs[i]) <= 1e-7 * Math.abs(ours[i]) + 1e-15)) {
                throw new IllegalStateException("result " + i + " is " + ours[i] + ", not " + theirs[i]);
            }
        }
    }

    @SuppressWarnings("unchecked") // The source says so.
    private static BiConsumer<double[], double[]> compiled(String source)
            throws IOException, ReflectiveOperationException {
        return (BiConsumer<double[], double[]>)
                Javac.instantiate("Written", source, List.of("Written")).get(0);
    }

    private static String run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("this failed: " + List.of(command));
        }
        return printed;
    }
}
