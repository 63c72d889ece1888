package dev.phrasebook.cli;

import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A subcommand, such as {@code convert}. {@link Main} lists them. */
interface Command {
    String name();

    /** Builds the command's options and help text. */
    CommandSpec spec();

    /** Runs the command, and returns its exit status. */
    int run(ParseResult options, Console console) throws IOException;
}
