package dev.phrasebook.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Times {@code bin/phrasebook} as a process, in turn with its baseline, and compares the medians. Run it from the
 * project's root. The optional arguments are a folder of documents with MathML, one of documents with OpenMath, and
 * one of SBML models.
 */
public final class WholeCommand {
    private static final String HEAP = "-Xmx64m";
    private static final int SBML_FILES = 1_000;
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private WholeCommand() {}

    public static void main(String[] folders) throws IOException, InterruptedException {
        List<byte[]> models = Documents.in(folders.length > 0 ? folders[0] : "");
        List<byte[]> objects = folders.length > 1 ? Documents.in(folders[1]) : models;
        try (Scratch scratch = new Scratch()) {
            Path folder = scratch.folder;
            compareStart(folder);
            Path large = folder.resolve("large.xml");
            LargeDocuments.whole(models, large);
            compareWithCopy("whole documents to OpenMath", large, "openmath");
            compareFindAndEdit(large);
            LargeDocuments.mathml(models, large);
            compareWithCopy("their MathML alone to OpenMath", large, "openmath");
            LargeDocuments.openMath(objects, large);
            compareWithCopy("OpenMath objects alone to MathML", large, "mathml");
            if (folders.length > 2) {
                List<byte[]> sbml = Documents.in(folders[2]);
                System.out.println("SBML models:");
                LargeDocuments.whole(sbml, large);
                compareFindAndEdit(large);
                compareWithJsbml(sbml, folder);
            }
        }
    }

    private static void compareStart(Path folder) throws IOException, InterruptedException {
        Path small = Files.writeString(folder.resolve("small.xml"), "<math><apply><sin/><ci>x</ci></apply></math>");
        Path hello = Files.createDirectories(folder.resolve("dev/phrasebook/benchmarks"))
                .resolve("Hello.class");
        try (var bytes = Hello.class.getResourceAsStream("Hello.class")) {
            Files.copy(bytes, hello);
        }
        compare(
                "one small formula",
                41,
                List.of("bin/phrasebook", "convert", "--to", "openmath", small.toString()),
                List.of(JAVA, "-cp", folder.toString(), Hello.class.getName()));
    }

    private static void compareWithCopy(String title, Path file, String format)
            throws IOException, InterruptedException {
        String classPath = System.getProperty("java.class.path");
        compare(
                title,
                5,
                List.of("bin/phrasebook", "convert", "--to", format, file.toString()),
                List.of(JAVA, HEAP, "-XX:+UseSerialGC", "-cp", classPath, Copy.class.getName(), file.toString()));
    }

    /**
     * Times find and edit. Their cost grows with the number of matches, so the patterns go from rare to common. The
     * renaming matches {@code time} in CellML models and {@code S1} in SBML models.
     */
    private static void compareFindAndEdit(Path file) throws IOException, InterruptedException {
        compareWithConversion(file, "find", "floor(?x)");
        compareWithConversion(file, "find", "?v * ?s / (?k + ?s)");
        compareWithConversion(file, "find", "exp(?x)");
        compareWithConversion(file, "edit", "--rule", "time -> t", "--rule", "S1 -> s");
        compareWithConversion(file, "edit", "--rule", "exp(?x) -> exp(min(?x, 700))");
        compareWithConversion(file, "edit", "--rule", "?a / ?b -> ?a * ?b^-1");
    }

    private static void compareWithConversion(Path file, String... command) throws IOException, InterruptedException {
        List<String> ours = new ArrayList<>(List.of("bin/phrasebook"));
        ours.addAll(List.of(command));
        ours.add(file.toString());
        compare(
                String.join(" ", command) + ", against convert",
                5,
                ours,
                List.of("bin/phrasebook", "convert", "--to", "openmath", file.toString()));
    }

    /** The rules swap two names, so every run has as much to change as the first. */
    private static void compareWithJsbml(List<byte[]> models, Path folder) throws IOException, InterruptedException {
        Path ours = Files.createDirectory(folder.resolve("ours"));
        Path originals = Files.createDirectory(folder.resolve("originals"));
        Path copies = Files.createDirectory(folder.resolve("copies"));
        for (int i = 0; i < SBML_FILES; i++) {
            Files.write(ours.resolve(i + ".xml"), models.get(i % models.size()));
            Files.write(originals.resolve(i + ".xml"), models.get(i % models.size()));
        }
        String classPath = System.getProperty("java.class.path");
        compare(
                "JSBML reading and writing " + SBML_FILES + " models, against a renaming in place",
                5,
                List.of(JAVA, "-cp", classPath, JsbmlCopy.class.getName(), originals.toString(), copies.toString()),
                List.of(
                        "bin/phrasebook",
                        "edit",
                        "--in-place",
                        "--rule=S1 -> swap",
                        "--rule=k1 -> S1",
                        "--rule=swap -> k1",
                        ours.toString()));
    }

    /** Runs two commands alternately and prints their median times. The first run of each only warms the caches. */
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
        int status = builder.start().waitFor();
        // Like grep, find exits with 1 if nothing matched. That is no failure: the documents may lack the pattern.
        boolean foundNothing = status == 1 && command.get(1).equals("find");
        if (status != 0 && !foundNothing) {
            throw new IOException("this failed: " + command);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    static double median(List<Double> times) {
        return times.stream().sorted().toList().get(times.size() / 2);
    }
}
