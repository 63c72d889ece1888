package dev.phrasebook.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes small dictionary and signature files from a compact notation. */
final class DefiningFiles {
    private static final Map<String, String> TYPES = Map.of(
            "n", "<OMS cd='sts' name='NumericalValue'/>", "t", "<OMV name='Boolean'/>", "s", "<OMV name='Set'/>");

    private DefiningFiles() {}

    /**
     * Writes the dictionary {@code d}, with its first symbol on line 2 and each on a line of its own.
     *
     * @param symbols each has a name, a letter for each sort (number, truth, set) with the result last, and optionally
     *     a defining formula: {@code f nn (= (d.f x) x)}
     */
    static Path write(Path folder, String... symbols) throws IOException {
        StringBuilder dictionary = new StringBuilder("<CD><CDName>d</CDName><CDBase>urn:test</CDBase>\n");
        StringBuilder signatures = new StringBuilder("<CDSignatures>");
        for (String symbol : symbols) {
            String[] fields = symbol.split(" ", 3);
            dictionary.append("<CDDefinition><Name>" + fields[0] + "</Name>");
            if (fields.length > 2) {
                dictionary.append("<FMP kind='defining'><OMOBJ>" + xml(fields[2]) + "</OMOBJ></FMP>");
            }
            dictionary.append("</CDDefinition>\n");
            String types = fields[1]
                    .chars()
                    .mapToObj(letter -> TYPES.getOrDefault(Character.toString(letter), ""))
                    .collect(Collectors.joining());
            if (!types.isEmpty()) {
                signatures.append("<Signature name='" + fields[0] + "'><OMOBJ>"
                        + (fields[1].length() == 1 ? types : "<OMA><OMS cd='sts' name='mapsto'/>" + types + "</OMA>")
                        + "</OMOBJ></Signature>");
            }
        }
        Files.writeString(folder.resolve("d.sts"), signatures + "</CDSignatures>");
        return Files.writeString(folder.resolve("d.ocd"), dictionary + "</CD>");
    }

    /**
     * Converts a formula to OpenMath XML. Round brackets are an application, square ones a binding of one variable, and
     * {@code =} is {@code relation1.eq}. XML tags are kept as they are.
     */
    static String xml(String formula) {
        return Pattern.compile("<[^>]*>|\\[(\\S+) (\\w+)|[\\w.]+|\\S")
                .matcher(formula)
                .replaceAll(token -> token.group(1) == null
                        ? element(token.group())
                        : "<OMBIND>" + element(token.group(1)) + "<OMBVAR>" + element(token.group(2)) + "</OMBVAR>");
    }

    private static String element(String token) {
        return switch (token) {
            case "(" -> "<OMA>";
            case ")" -> "</OMA>";
            case "]" -> "</OMBIND>";
            case "=" -> element("relation1.eq");
            default ->
                token.startsWith("<")
                        ? token
                        : token.replaceFirst("^\\d+$", "<OMI>$0</OMI>")
                                .replaceFirst("^(\\w+)\\.(\\w+)$", "<OMS cd='$1' name='$2'/>")
                                .replaceFirst("^\\w+$", "<OMV name='$0'/>");
        };
    }
}
