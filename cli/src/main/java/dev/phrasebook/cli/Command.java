package dev.phrasebook.cli;

import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A subcommand. */
interface Command {
    String name();

    /** Its options and help. */
    CommandSpec spec();

    /** Gives the exit status. */
    int run(ParseResult options, Console console) throws IOException;
}
