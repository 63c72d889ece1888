package dev.phrasebook.cli;

import dev.phrasebook.PhrasebookException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * The entry point of {@code phrasebook}. It parses the arguments, runs a {@link Command}, and turns any exception into
 * a message and an exit status.
 */
public final class Main {
    static final int DONE = 0;
    static final int BAD_INPUT = 1;
    static final int BAD_USAGE = 2;

    private static final List<Command> COMMANDS = List.of(
            new Convert(), new Check(), new Eval(), new Find(), new Edit(), new Symbols(), new DictionaryCommand());

    private Main() {}

    public static void main(String[] arguments) {
        prepare();
        Console console = new Console(
                System.in, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
        System.exit(run(console, arguments));
    }

    /**
     * Speeds up the start by turning off picocli's support for dates, SQL and Groovy closures, which no option uses.
     */
    static void prepare() {
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    }

    /** Runs a command line, and returns its exit status. */
    static int run(Console console, String... arguments) {
        try {
            return runAndReport(console, arguments);
        } catch (Console.ErrorPipeClosed e) {
            return BAD_INPUT;
        }
    }

    private static int runAndReport(Console console, String... arguments) {
        try {
            return dispatch(parse(withHelpAsOption(arguments)), console);
        } catch (ParameterException e) {
            String name = e.getCommandLine().getCommandSpec().qualifiedName();
            String suggestion = e instanceof CommandLine.UnmatchedArgumentException unmatched
                            && !unmatched.getSuggestions().isEmpty()
                    ? "; did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?"
                    : "";
            console.report(name + ": " + e.getMessage() + suggestion);
            console.report("Try '" + name + " --help'.");
            return BAD_USAGE;
        } catch (PhrasebookException | IOException e) {
            return failed(e, console);
        } catch (OutOfMemoryError e) {
            console.report(
                    "phrasebook: a formula goes past the limit of Java's memory; raise it with JAVA_OPTS=-Xmx4g, or lower --max-nodes");
        } catch (StackOverflowError e) {
            console.report("phrasebook: a formula goes past the limit of Java's stack; lower --max-depth");
        } catch (Console.ErrorPipeClosed e) {
            throw e;
        } catch (RuntimeException e) {
            console.report("phrasebook: internal error; please report it with the input: " + e);
        }
        return BAD_INPUT;
    }

    /** Rewrites {@code help convert} as {@code convert --help}. */
    private static String[] withHelpAsOption(String[] arguments) {
        if (arguments.length == 0 || !arguments[0].equals("help")) {
            return arguments;
        }
        int names = Math.min(arguments.length, arguments.length > 1 && arguments[1].equals("dictionary") ? 3 : 2);
        return Stream.concat(Arrays.stream(arguments, 1, names), Stream.of("--help"))
                .toArray(String[]::new);
    }

    /** Parses the arguments. To save time, if the first names a command, only that command's options are built. */
    private static ParseResult parse(String[] arguments) {
        Command first = arguments.length > 0 ? named(arguments[0]) : null;
        return commandLine(first == null ? COMMANDS : List.of(first)).parseArgs(arguments);
    }

    private static @Nullable Command named(String name) {
        for (Command command : COMMANDS) {
            if (command.name().equals(name)) {
                return command;
            }
        }
        return null;
    }

    static CommandLine commandLine() {
        return commandLine(COMMANDS);
    }

    /** The commands are built in code: reading annotations would double the time that a short run takes. */
    private static CommandLine commandLine(List<Command> commands) {
        CommandSpec root = Options.command(
                "phrasebook",
                "Converts, checks, evaluates, finds and edits formulas: infix, OpenMath and Content MathML.");
        for (Command command : commands) {
            CommandSpec spec = command.spec();
            root.addSubcommand(spec.name(), spec);
        }
        root.usageMessage().footer("", "Exit status: 0 done, 1 bad input, 2 bad usage.");
        return new CommandLine(root).setExpandAtFiles(false);
    }

    private static int dispatch(ParseResult parsed, Console console) throws IOException {
        if (!parsed.unmatched().isEmpty()) {
            throw new CommandLine.UnmatchedArgumentException(
                    parsed.commandSpec().commandLine(), parsed.unmatched());
        }
        ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        for (ParseResult level = parsed; level != null; level = level.subcommand()) {
            if (level.isUsageHelpRequested()) {
                console.print(level.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
                return DONE;
            }
            if (level.isVersionHelpRequested()) {
                console.print("phrasebook "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
                        + "\n");
                return DONE;
            }
        }
        Command command = named(chosen.commandSpec().name());
        if (command == null) {
            throw new ParameterException(
                    parsed.commandSpec().commandLine(),
                    "name a command: convert, check, eval, find, edit, symbols or dictionary");
        }
        return command.run(chosen, console);
    }

    /** Reports a failure, and returns the exit status. A closed output pipe, as after {@code | head}, is a success. */
    private static int failed(Exception failure, Console console) {
        if (console.isOutputPipeClosed()) {
            return DONE;
        }
        boolean located = failure instanceof PhrasebookException known
                && !known.position().source().isEmpty();
        console.report((located ? "" : "phrasebook: ") + failure.getMessage());
        return BAD_INPUT;
    }
}
