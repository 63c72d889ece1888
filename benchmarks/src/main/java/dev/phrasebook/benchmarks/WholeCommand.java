package dev.phrasebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times {@code bin/phrasebook} as a process, in turn with its baseline, and compares the medians. Run it
 * from the project's root. The one optional argument is a folder of files to make the large document from.
 */
public final class WholeCommand {
    private static final long LARGE = 150_000_000;
    private static final String HEAP = "-Xmx64m";

    private WholeCommand() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("phrasebook");
        try {
            String small = Files.writeString(
                            folder.resolve("small.xml"), "<math><apply><sin/><ci>x</ci></apply></math>")
                    .toString();
            String large = repeated(
                            Documents.in(arguments.length == 0 ? "" : arguments[0]), folder.resolve("large.xml"))
                    .toString();
            String output = folder.resolve("output.xml").toString();
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            String classPath = System.getProperty("java.class.path");
            Path hello = Files.createDirectories(folder.resolve("dev/phrasebook/benchmarks"))
                    .resolve("Hello.class");
            try (var bytes = Hello.class.getResourceAsStream("Hello.class")) {
                Files.copy(bytes, hello);
            }
            compare(
                    "one small formula",
                    21,
                    List.of("bin/phrasebook", "convert", "--to", "openmath", small),
                    List.of(java, "-cp", folder.toString(), Hello.class.getName()));
            compare(
                    "150 MB in " + HEAP,
                    5,
                    List.of("bin/phrasebook", "convert", "--to", "openmath", large, "-o", output),
                    List.of(java, HEAP, "-XX:+UseSerialGC", "-cp", classPath, Copy.class.getName(), large, output));
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(java.util.Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static Path repeated(List<byte[]> documents, Path file) throws IOException {
        List<String> bodies = documents.stream()
                .map(bytes -> new String(bytes, UTF_8).replaceAll("\uFEFF|<\\?xml[^>]*>|<!DOCTYPE[^>]*>", ""))
                .toList();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("<all>");
            long size = 0;
            for (int i = 0; size < LARGE; i++) {
                String body = bodies.get(i % bodies.size());
                out.write(body);
                size += body.length();
            }
            out.write("</all>");
        }
        return file;
    }

    /** A first run of each, which fills the caches, is not counted. */
    private static void compare(String title, int runs, List<String> ours, List<String> baseline)
            throws IOException, InterruptedException {
        List<Double> ourTimes = new ArrayList<>();
        List<Double> baselineTimes = new ArrayList<>();
        for (int run = 0; run <= runs; run++) {
            ourTimes.add(seconds(ours));
            baselineTimes.add(seconds(baseline));
        }
        double own = median(ourTimes.subList(1, runs + 1));
        double other = median(baselineTimes.subList(1, runs + 1));
        System.out.printf(Locale.ROOT, "%s: %.3f s against %.3f s, %.2f times%n", title, own, other, own / other);
    }

    private static double seconds(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JAVA_OPTS", HEAP);
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IOException("this failed: " + command);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static double median(List<Double> times) {
        return times.stream().sorted().toList().get(times.size() / 2);
    }
}
