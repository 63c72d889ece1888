package dev.phrasebook.cli;

import dev.phrasebook.Conditions;
import dev.phrasebook.Dialect;
import dev.phrasebook.Limit;
import dev.phrasebook.Phrasebook;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The options that several commands share, and the means to declare others. */
final class Options {
    private Options() {}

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

    static OptionSpec.Builder choice(String name, String label, Enum<?>[] values, String description) {
        List<String> labels = labels(values);
        return OptionSpec.builder(name)
                .paramLabel(label)
                .type(String.class)
                .completionCandidates(labels)
                .description(description, "One of: " + String.join(", ", labels) + ".");
    }

    /** The options that say what is read, and how. */
    static CommandSpec addReadingOptions(CommandSpec spec) {
        spec.addOption(choice("--from", "DIALECT", Dialect.values(), "What the input cannot tell by itself.")
                        .build())
                .addOption(OptionSpec.builder("-e", "--expression")
                        .paramLabel("TEXT")
                        .type(List.class)
                        .auxiliaryTypes(String.class)
                        .description("Read this text, before any files.")
                        .build())
                .addOption(flag(
                        "--lenient",
                        "Repair known slips, such as those of REDUCE, SymPy and Maxima, with a warning for each."))
                .addOption(choice("--conditions", "WAY", Conditions.values(), "How <condition> is read.")
                        .build());
        for (Limit limit : Limit.values()) {
            spec.addOption(OptionSpec.builder(limit.flag())
                    .paramLabel("N")
                    .type(Integer.class)
                    .description(describe(limit) + " Default: " + limit.standard() + ".")
                    .build());
        }
        return spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("FILE")
                .arity("0..*")
                .type(List.class)
                .auxiliaryTypes(File.class)
                .description("Files, folders, archives, or - for standard input, which is the default.")
                .build());
    }

    /** A builder with what {@link #addReadingOptions} offers. */
    static Phrasebook.Builder reading(ParseResult options) {
        Phrasebook.Builder builder = Phrasebook.builder()
                .flagsInMessages(true)
                .from(chosen(options, "--from", Dialect.AUTO))
                .conditions(chosen(options, "--conditions", Conditions.STANDARD))
                .lenient(isSet(options, "--lenient"));
        for (Limit limit : Limit.values()) {
            int value = options.matchedOptionValue(limit.flag(), limit.standard());
            if (value < 1) {
                throw misuse(options, limit.flag() + " must be at least 1");
            }
            builder.limit(limit, value);
        }
        return builder;
    }

    static boolean isSet(ParseResult options, String flag) {
        return options.matchedOptionValue(flag, false);
    }

    static <E extends Enum<E>> E chosen(ParseResult options, String name, E otherwise) {
        E[] values = otherwise.getDeclaringClass().getEnumConstants();
        String given = options.matchedOptionValue(name, label(otherwise));
        int index = labels(values).indexOf(given);
        if (index < 0) {
            throw misuse(
                    options,
                    "'" + given + "' is no choice for " + name + "; use one of " + String.join(", ", labels(values)));
        }
        return values[index];
    }

    static ParameterException misuse(ParseResult options, String message) {
        return new ParameterException(options.commandSpec().commandLine(), message);
    }

    private static String describe(Limit limit) {
        return switch (limit) {
            case DEPTH -> "The limit on how deep a formula is nested.";
            case NODES -> "The limit on a formula's nodes, with references expanded.";
            case ENTITY_EXPANSION -> "The limit on the characters that declared entities expand to.";
            case TOKEN_LENGTH -> "The limit on the length of a number, name or string.";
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
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
