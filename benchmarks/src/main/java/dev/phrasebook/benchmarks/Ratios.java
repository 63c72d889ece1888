package dev.phrasebook.benchmarks;

import java.lang.reflect.Method;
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

/** Runs JMH with the given options, and then gives each time as a multiple of its baseline's in the same run. */
public final class Ratios {
    private Ratios() {}

    public static void main(String[] options)
            throws RunnerException, CommandLineOptionException, ClassNotFoundException {
        Collection<RunResult> results = new Runner(new CommandLineOptions(options)).run();
        Map<String, Double> times = new HashMap<>();
        results.forEach(result -> times.put(
                result.getParams().getBenchmark() + result.getParams().getParam("folder"),
                result.getPrimaryResult().getScore()));
        System.out.println("\nTimes the baseline's time:");
        for (RunResult result : results) {
            BenchmarkParams params = result.getParams();
            int dot = params.getBenchmark().lastIndexOf('.');
            String owner = params.getBenchmark().substring(0, dot);
            String name = params.getBenchmark().substring(dot + 1);
            String against = baselineOf(Class.forName(owner), name);
            Double baseline = times.get(owner + "." + against + params.getParam("folder"));
            if (baseline != null && !against.equals(name)) {
                String values = String.join(
                        " ",
                        params.getParamsKeys().stream().map(params::getParam).toList());
                System.out.printf(
                        Locale.ROOT,
                        "%8.2f  %s / %s %s%n",
                        result.getPrimaryResult().getScore() / baseline,
                        name,
                        against,
                        values);
            }
        }
    }

    /** Returns the name of a benchmark's baseline, or its own name if it has none. */
    private static String baselineOf(Class<?> owner, String name) {
        for (Method method : owner.getMethods()) {
            if (method.getName().equals(name) && method.isAnnotationPresent(Against.class)) {
                return method.getAnnotation(Against.class).value();
            }
        }
        return owner.isAnnotationPresent(Against.class)
                ? owner.getAnnotation(Against.class).value()
                : name;
    }
}
