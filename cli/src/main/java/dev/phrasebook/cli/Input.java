package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.FormulaResult;
import dev.phrasebook.Phrasebook;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/**
 * One input of a command: a file, standard input, or the text after {@code -e}.
 *
 * @param isPlainText whether it is text after {@code -e} that is neither markup nor JSON
 * @param file its path if it is a regular file, which unlike a pipe never blocks and allows random access
 */
record Input(String name, Opener opener, boolean isPlainText, Optional<Path> file) {
    Input(String name, Opener opener) {
        this(name, opener, false, Optional.empty());
    }

    private static final String STANDARD_INPUT = "<stdin>";
    /**
     * Matches the start of XML or of OpenMath's JSON, which is an object or an array of objects. It does not match
     * infix such as {@code [1, 2]} or <code>{a}</code>.
     */
    private static final Pattern MARKUP_OR_JSON = Pattern.compile("[\\s\uFEFF]*+(<|(\\[\\s*+)?\\{\\s*+\"|\\[\\s*+])");

    interface Opener {
        InputStream open() throws IOException;
    }

    /**
     * Lists a command's inputs: the {@code -e} texts and then the files, or standard input if there are neither.
     * Folders are walked in name order.
     *
     * @param output the output file, which is skipped if it is found in a folder
     */
    static List<Input> all(ParseResult options, Console console, @Nullable Path output) throws IOException {
        List<Input> inputs = new ArrayList<>();
        for (String text : Options.expressions(options)) {
            if (isGarbled(text)) {
                throw new IOException("the text after -e does not fit the locale's encoding, "
                        + System.getProperty("native.encoding") + "; set LC_ALL=C.UTF-8, or give it on standard input");
            }
            // The byte-order mark overrules any encoding that the text declares.
            inputs.add(new Input(
                    "<expression>",
                    () -> new ByteArrayInputStream(("\uFEFF" + text).getBytes(UTF_8)),
                    !MARKUP_OR_JSON.matcher(text).lookingAt(),
                    Optional.empty()));
        }
        List<File> named = options.matchedPositionalValue(
                options.commandSpec().positionalParameters().size() - 1,
                inputs.isEmpty() ? List.of(new File("-")) : List.of());
        Phrasebook phrasebook = Options.reading(options).build();
        for (File file : named) {
            if (file.getPath().equals("-")) {
                // Inputs are read in parallel, so a second "-" is empty. Otherwise two readers would each get pieces.
                boolean isTaken = inputs.stream().anyMatch(Input::isStandardInput);
                inputs.add(standardInput(isTaken ? InputStream.nullInputStream() : console.in()));
            } else if (file.isDirectory()) {
                for (Path found : filesIn(file.toPath(), new HashSet<>())) {
                    if (output != null && Files.exists(output) && Files.isSameFile(found, output)) {
                        continue;
                    }
                    if (phrasebook.recognizes(found)) {
                        inputs.add(of(found));
                    } else {
                        console.report(
                                found
                                        + ": warning: skipped, since it is of no kind that is being read; to have it read, name it, or if it is compressed unpack it");
                    }
                }
            } else if (file.isFile()) {
                inputs.add(of(file.toPath()));
            } else {
                inputs.add(new Input(file.getPath(), () -> Files.newInputStream(file.toPath())));
            }
        }
        return inputs;
    }

    private boolean isStandardInput() {
        return name.equals(STANDARD_INPUT);
    }

    /** Reads the formulas. Anything but a regular file is read through the given wrapper. */
    void forEachResult(Phrasebook reader, UnaryOperator<InputStream> wrapper, Consumer<FormulaResult> action) {
        try (InputStream pipe = file.isPresent() ? InputStream.nullInputStream() : wrapper.apply(open());
                Stream<FormulaResult> results = file.map(reader::results).orElseGet(() -> reader.results(pipe, name))) {
            results.forEach(action);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Opens the input. If that fails, the stream throws on its first read, and is reported like any unreadable input.
     */
    InputStream open() {
        try {
            return opener.open();
        } catch (IOException | InvalidPathException e) {
            return new InputStream() {
                @Override
                public int read() throws IOException {
                    return read(new byte[1], 0, 1);
                }

                @Override
                public int read(byte[] bytes, int from, int length) throws IOException {
                    throw e instanceof IOException failure
                            ? failure
                            : new IOException("its name does not fit the locale's encoding", e);
                }
            };
        }
    }

    /** Returns the error for inputs without any formula, which says what their syntax expects. */
    static IOException noFormula(ParseResult options, List<Input> inputs) {
        String where = inputs.size() == 1 ? inputs.get(0).name() : "the " + inputs.size() + " inputs";
        String expected =
                switch (inputs.size() == 1 ? Options.dialect(options, inputs.get(0)) : Options.dialect(options)) {
                    case AUTO, MATHML2 -> "<math>, <OMOBJ> or a bare expression";
                    case INFIX, SBML_INFIX -> "one such as sin(x) + 1";
                    case POPCORN -> "one such as sin($x) + 1";
                };
        return new IOException("there is no formula in " + where + "; expected " + expected);
    }

    /**
     * Whether Java failed to decode an argument, which puts U+FFFD in place of the bad bytes. Only on Linux can we see
     * the raw command line, and so accept a U+FFFD that the user really typed.
     */
    private static boolean isGarbled(String argument) {
        if (argument.indexOf('\uFFFD') < 0) {
            return false;
        }
        try {
            String typed = Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1);
            return !typed.contains(new String(argument.getBytes(UTF_8), ISO_8859_1));
        } catch (IOException notLinux) {
            return true;
        }
    }

    private static Input standardInput(InputStream in) {
        return new Input(STANDARD_INPUT, () -> new FilterInputStream(in) {
            @Override
            public void close() {}
        });
    }

    private static Input of(Path file) {
        return new Input(file.toString(), () -> Files.newInputStream(file), false, Optional.of(file));
    }

    /** Lists the regular files under a folder, sorted by name. Skips hidden files, and links to a folder above. */
    private static List<Path> filesIn(Path folder, Set<Path> above) throws IOException {
        List<Path> files = new ArrayList<>();
        Path real = folder.toRealPath();
        if (!above.add(real)) {
            return files;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.filter(
                            one -> !one.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList()) {
                files.addAll(
                        Files.isDirectory(entry)
                                ? filesIn(entry, above)
                                : Files.isRegularFile(entry) ? List.of(entry) : List.of());
            }
        } catch (AccessDeniedException e) {
            throw new IOException(folder + ": cannot be read: permission denied", e);
        }
        above.remove(real);
        return files;
    }
}
