package dev.phrasebook.benchmarks;

import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;

/** Runs JMH with the given options, and then gives each time as a multiple of the copy's in the same run. */
public final class Ratios {
    private Ratios() {}

    public static void main(String[] options) throws RunnerException, CommandLineOptionException {
        Collection<RunResult> results = new Runner(new CommandLineOptions(options)).run();
        Map<String, Double> times = new HashMap<>();
        results.forEach(result -> times.put(
                name(result.getParams()) + result.getParams().getParam("folder"),
                result.getPrimaryResult().getScore()));
        System.out.println("\nTimes the copy's time:");
        for (RunResult result : results) {
            BenchmarkParams params = result.getParams();
            Double baseline = times.get((name(params).startsWith("bareOpenMath") ? "bareOpenMathCopy" : "copy")
                    + params.getParam("folder"));
            if (baseline != null) {
                String values = String.join(
                        " ",
                        params.getParamsKeys().stream().map(params::getParam).toList());
                System.out.printf(
                        Locale.ROOT,
                        "%8.2f  %s %s%n",
                        result.getPrimaryResult().getScore() / baseline,
                        name(params),
                        values);
            }
        }
    }

    private static String name(BenchmarkParams params) {
        return params.getBenchmark().substring(params.getBenchmark().lastIndexOf('.') + 1);
    }
}
