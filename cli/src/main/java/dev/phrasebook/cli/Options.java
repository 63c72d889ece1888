package dev.phrasebook.cli;

import dev.phrasebook.Conditions;
import dev.phrasebook.Dialect;
import dev.phrasebook.Format;
import dev.phrasebook.Limit;
import dev.phrasebook.Phrasebook;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Declares and reads the options that several commands share, and has helpers for declaring others. */
final class Options {
    private static final List<Limit> OF_READING =
            List.of(Limit.DEPTH, Limit.NODES, Limit.ENTITY_EXPANSION, Limit.TOKEN_LENGTH);

    private Options() {}

    /** Starts the specification of a command, with {@code --help} and {@code --version}. */
    static CommandSpec command(String name, String description) {
        CommandSpec spec = CommandSpec.create().name(name);
        spec.usageMessage()
                .description(description)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100)
                .longOptionsMaxWidth(30);
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        return spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
    }

    static OptionSpec flag(String name, String description) {
        return OptionSpec.builder(name)
                .type(boolean.class)
                .description(description)
                .build();
    }

    static OptionSpec repeatable(String name, String label, Class<?> type, String description) {
        return OptionSpec.builder(name)
                .paramLabel(label)
                .type(List.class)
                .auxiliaryTypes(type)
                .description(description)
                .build();
    }

    /** An option that may be repeated, and whose value may start with a minus. {@link #texts} gives its values. */
    static OptionSpec formulaText(String label, String description, String... names) {
        return OptionSpec.builder(names)
                .paramLabel(label)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .parameterConsumer(new FormulaTextConsumer())
                .description(description)
                .build();
    }

    /** {@code -o}, which {@link Destination#named} reads. */
    static OptionSpec output() {
        return OptionSpec.builder("-o", "--output")
                .paramLabel("FILE")
                .type(File.class)
                .description("Write to this file, which changes only once the output is complete.")
                .build();
    }

    /** Starts an option whose value is a constant of an enum. {@link #chosen} reads it. */
    static OptionSpec.Builder choice(String name, String label, Enum<?>[] values, String description) {
        List<String> labels = labels(values);
        return OptionSpec.builder(name)
                .paramLabel(label)
                .type(String.class)
                .completionCandidates(labels)
                .description(description, "One of: " + String.join(", ", labels) + ".");
    }

    /** Adds the options that say what is read and how, and the list of files. */
    static CommandSpec addReadingOptions(CommandSpec spec) {
        return addReadingOptions(spec, "'sin(x)^2 + 1'", "Files, folders, archives");
    }

    /** Adds the reading options with other words in their help, for {@code edit}, which takes no infix or archives. */
    static CommandSpec addReadingOptions(CommandSpec spec, String exampleOfText, String kindsOfFile) {
        spec.addOption(choice("--from", "DIALECT", Dialect.values(), "What the input cannot tell by itself.")
                        .build())
                .addOption(formulaText(
                        "TEXT",
                        "Read this text, such as " + exampleOfText + ", before any files.",
                        "-e",
                        "--expression"))
                .addOption(flag(
                        "--lenient",
                        "Repair known slips, such as those of REDUCE, SymPy and Maxima, with a warning for each."))
                .addOption(
                        flag("--distrib", "Let sbml-infix read and write SBML's distributions, such as normal(0, 1)."))
                .addOption(choice("--conditions", "WAY", Conditions.values(), "How <condition> is read.")
                        .build());
        spec.addOption(DictionaryOption.spec()).addOption(Workers.option());
        for (Limit limit : OF_READING) {
            spec.addOption(limit(limit));
        }
        return spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("FILE")
                .index(spec.positionalParameters().size() + "..*")
                .arity("0..*")
                .type(List.class)
                .auxiliaryTypes(File.class)
                .description(kindsOfFile + ", or - for standard input, which is the default.")
                .build());
    }

    /**
     * Returns a builder set up by the reading options, except for the dictionaries, which {@link ReadingSetup} adds.
     */
    static Phrasebook.Builder reading(ParseResult options) {
        Phrasebook.Builder builder = Phrasebook.builder()
                .flagsInMessages(true)
                .from(dialect(options))
                .conditions(chosen(options, "--conditions", Conditions.STANDARD))
                .lenient(isSet(options, "--lenient"))
                .distrib(isSet(options, "--distrib"));
        for (Limit limit : OF_READING) {
            builder.limit(limit, valueOf(options, limit));
        }
        return builder;
    }

    static OptionSpec limit(Limit limit) {
        return OptionSpec.builder(limit.flag())
                .paramLabel("N")
                .type(Integer.class)
                .description(describe(limit) + " Default: " + limit.standard() + ".")
                .build();
    }

    static int valueOf(ParseResult options, Limit limit) {
        int value = options.matchedOptionValue(limit.flag(), limit.standard());
        if (value < 1) {
            throw misuse(options, limit.flag() + " must be at least 1");
        }
        return value;
    }

    /** Returns the dialect for one input. Plain text after {@code -e} is infix, unless another text syntax is named. */
    static Dialect dialect(ParseResult options, Input input) {
        Dialect named = dialect(options);
        boolean detectsFormat = named == Dialect.AUTO || named == Dialect.MATHML2;
        return input.isPlainText() && detectsFormat ? Dialect.INFIX : named;
    }

    /**
     * Returns the dialect after {@code --from}. A format that is detected anyway, as in {@code --from json}, is
     * accepted and means {@code auto}, since people tend to name the format that they have.
     */
    static Dialect dialect(ParseResult options) {
        String given = asLabel(options.matchedOptionValue("--from", ""));
        if (given.equals(label(Format.LATEX)) || given.equals(label(Format.JAVA))) {
            throw misuse(options, given + " is only written, and cannot be read; use it with --to");
        }
        boolean isDetectedFormat = labels(Format.values()).contains(given)
                && !labels(Dialect.values()).contains(given);
        return isDetectedFormat ? Dialect.AUTO : chosen(options, "--from", Dialect.AUTO);
    }

    /**
     * Takes the next argument as a formula, even if it starts with a minus, unless it is one of the command's long
     * options. It is a class because Java's class data archive cannot hold a lambda for an interface compiled for Java
     * 5.
     */
    private static final class FormulaTextConsumer implements IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete") // picocli's interface requires a Stack.
        public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
            if (arguments.isEmpty()
                    || (arguments.peek().startsWith("--")
                            && command.optionsMap().containsKey(arguments.peek()))) {
                throw new ParameterException(
                        command.commandLine(), ((OptionSpec) option).shortestName() + " needs the text of a formula");
            }
            List<String> texts = new ArrayList<>(textsOf(option));
            texts.add(arguments.pop());
            option.setValue(texts);
        }
    }

    /** The texts after {@code -e}. */
    static List<String> expressions(ParseResult options) {
        return texts(options, "-e");
    }

    /** The values of a {@link #formulaText} option. There are none if the command lacks it. */
    static List<String> texts(ParseResult options, String name) {
        OptionSpec option = options.commandSpec().findOption(name);
        return option == null ? List.of() : textsOf(option);
    }

    private static List<String> textsOf(ArgSpec option) {
        return Objects.requireNonNullElse(option.<List<String>>getValue(), List.of());
    }

    static boolean isSet(ParseResult options, String flag) {
        return options.matchedOptionValue(flag, false);
    }

    /** Returns the enum constant that an option names. Case is ignored, and a hyphen stands for an underscore. */
    static <E extends Enum<E>> E chosen(ParseResult options, String name, E otherwise) {
        E[] values = otherwise.getDeclaringClass().getEnumConstants();
        String given = options.matchedOptionValue(name, label(otherwise));
        int index = labels(values).indexOf(asLabel(given));
        if (index < 0) {
            throw misuse(
                    options,
                    "'" + given + "' is no choice for " + name + "; use one of " + String.join(", ", labels(values)));
        }
        return values[index];
    }

    /** Returns the exception for bad usage, which {@link Main} reports with exit status 2. */
    static ParameterException misuse(ParseResult options, String message) {
        return new ParameterException(options.commandSpec().commandLine(), message);
    }

    private static String describe(Limit limit) {
        return switch (limit) {
            case DEPTH -> "The limit on how deep a formula is nested.";
            case NODES -> "The limit on a formula's nodes, with references expanded.";
            case ENTITY_EXPANSION -> "The limit on the characters that declared entities expand to.";
            case TOKEN_LENGTH -> "The limit on the length of a number, name or string.";
            case STEPS ->
                "The limit on the steps of patterns and rules in a formula, and in eval on the terms of its sums and products.";
        };
    }

    private static List<String> labels(Enum<?>[] values) {
        List<String> labels = new ArrayList<>();
        for (Enum<?> value : values) {
            labels.add(label(value));
        }
        return labels;
    }

    private static String label(Enum<?> value) {
        return asLabel(value.name());
    }

    private static String asLabel(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
