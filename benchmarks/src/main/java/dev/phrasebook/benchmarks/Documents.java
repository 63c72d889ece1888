package dev.phrasebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The input of the benchmarks: the XML files under a folder, or a generated model. */
final class Documents {
    private static final int EQUATIONS = 1_500;
    private static final List<String> OPERATORS = List.of("plus", "minus", "times", "times", "divide", "power");

    private Documents() {}

    /** Returns the content of each XML file under the folder, or one generated model if the name is empty. */
    static List<byte[]> in(String folder) throws IOException {
        if (folder.isEmpty()) {
            return List.of(generated().getBytes(UTF_8));
        }
        List<byte[]> documents = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                byte[] bytes = Files.readAllBytes(file);
                if (new String(bytes, UTF_8)
                        .replace("\uFEFF", "")
                        .stripLeading()
                        .startsWith("<")) {
                    documents.add(bytes);
                }
            }
        }
        if (documents.isEmpty()) {
            throw new IOException("there is no XML file under " + folder);
        }
        return documents;
    }

    /** Generates rate equations with units, laid out like a CellML model. */
    private static String generated() {
        Random random = new Random(1);
        StringBuilder model = new StringBuilder("<model xmlns:cellml=\"http://www.cellml.org/cellml/1.0#\">\n");
        for (int i = 0; i < EQUATIONS; i++) {
            model.append("  <math xmlns=\"http://www.w3.org/1998/Math/MathML\">\n    <apply><eq/>\n")
                    .append("      <apply><diff/><bvar><ci>time</ci></bvar><ci>state_")
                    .append(i)
                    .append("</ci></apply>\n");
            expression(4, "      ", random, model);
            model.append("    </apply>\n  </math>\n");
        }
        return model.append("</model>\n").toString();
    }

    private static void expression(int depth, String indent, Random random, StringBuilder out) {
        if (depth == 0 || random.nextInt(4) == 0) {
            out.append(indent)
                    .append(
                            random.nextInt(4) == 0
                                    ? "<cn cellml:units=\"millivolt\">" + random.nextInt(10_000) / 100.0 + "</cn>\n"
                                    : "<ci>rate_" + random.nextInt(200) + "</ci>\n");
            return;
        }
        out.append(indent)
                .append("<apply>\n")
                .append(indent)
                .append("  <")
                .append(OPERATORS.get(random.nextInt(OPERATORS.size())))
                .append("/>\n");
        expression(depth - 1, indent + "  ", random, out);
        expression(depth - 1, indent + "  ", random, out);
        out.append(indent).append("</apply>\n");
    }
}
