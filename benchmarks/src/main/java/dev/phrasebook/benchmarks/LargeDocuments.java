package dev.phrasebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.Format;
import dev.phrasebook.Formula;
import dev.phrasebook.Phrasebook;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes 150 MB of XML by repeating documents, or only their formulas. */
final class LargeDocuments {
    private static final long SIZE = 150_000_000;
    private static final Pattern MATH = Pattern.compile("<math\\b.*?</math>", Pattern.DOTALL);
    private static final Pattern PREFIX = Pattern.compile(" xmlns:(\\w+)=\"[^\"]*\"");

    private LargeDocuments() {}

    static void whole(List<byte[]> documents, Path file) throws IOException {
        List<String> bodies = texts(documents)
                .map(text -> text.replaceAll("\uFEFF|<\\?xml[^>]*>|<!DOCTYPE[^>]*>", ""))
                .toList();
        repeat("", bodies, file);
    }

    /** Repeats the documents' {@code <math>} elements verbatim, in a root that declares their namespace prefixes. */
    static void mathml(List<byte[]> documents, Path file) throws IOException {
        Map<String, String> prefixes = new TreeMap<>();
        matches(PREFIX, documents).forEach(declared -> prefixes.putIfAbsent(declared.group(1), declared.group()));
        List<String> formulas = matches(MATH, documents).map(MatchResult::group).toList();
        repeat(String.join("", prefixes.values()), formulas, file);
    }

    /** Repeats the documents' formulas as OpenMath, with no white space. */
    static void openMath(List<byte[]> documents, Path file) throws IOException {
        Phrasebook phrasebook = Phrasebook.standard();
        List<String> objects = new ArrayList<>();
        for (byte[] document : documents) {
            try (Stream<Formula> formulas = phrasebook.formulas(new ByteArrayInputStream(document), "document")) {
                formulas.forEach(formula -> objects.add(phrasebook.write(formula.expr(), Format.OPENMATH)));
            }
        }
        repeat("", objects, file);
    }

    private static Stream<String> texts(List<byte[]> documents) {
        return documents.stream().map(bytes -> new String(bytes, UTF_8));
    }

    private static Stream<MatchResult> matches(Pattern pattern, List<byte[]> documents) {
        return texts(documents).flatMap(text -> pattern.matcher(text).results());
    }

    private static void repeat(String attributes, List<String> parts, Path file) throws IOException {
        if (parts.isEmpty()) {
            throw new IOException("the documents hold no formula of the kind that is to be timed");
        }
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("<all" + attributes + ">");
            long size = 0;
            for (int i = 0; size < SIZE; i++) {
                String part = parts.get(i % parts.size());
                out.write(part + "\n");
                size += part.length() + 1;
            }
            out.write("</all>");
        }
    }
}
