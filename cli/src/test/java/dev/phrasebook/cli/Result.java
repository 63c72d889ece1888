package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The exit status, standard output and standard error of one run of the command. */
record Result(int status, String out, String err) {
    /** Runs the command in this process, with the text as its standard input. */
    static Result run(String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Splits a command line. A word may stand in single quotes, as in a shell. */
    static Object[] wordsOf(String command) {
        return Pattern.compile("'([^']*)'|\\S+")
                .matcher(command)
                .results()
                .map(word -> word.group(word.group(1) == null ? 0 : 1))
                .toArray();
    }
}
