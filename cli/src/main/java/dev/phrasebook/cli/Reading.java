package dev.phrasebook.cli;

import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.ContentDictionary;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** How one run reads its formulas: the options, and the dictionaries that they name, which are loaded once. */
final class Reading {
    private static final String EXPAND = "--expand";

    private final ParseResult options;
    private final List<ContentDictionary> dictionaries;

    Reading(ParseResult options, Console console) throws IOException {
        this.options = options;
        this.dictionaries = DictionaryOption.load(options, console);
        if (options.hasMatchedOption(EXPAND)) {
            try {
                builder().build();
            } catch (IllegalArgumentException noDefinition) {
                throw Options.misuse(options, EXPAND + ": " + noDefinition.getMessage());
            }
        }
    }

    static OptionSpec expandOption() {
        return Options.repeatable(
                EXPAND,
                "NAME",
                String.class,
                "Write out the symbols of a dictionary, or one such as transc1.sec, by their definitions. May be repeated.");
    }

    List<ContentDictionary> dictionaries() {
        return dictionaries;
    }

    Phrasebook.Builder builder() {
        Phrasebook.Builder builder = Options.reading(options);
        dictionaries.forEach(builder::dictionary);
        options.<List<String>>matchedOptionValue(EXPAND, List.of()).forEach(builder::expand);
        return builder;
    }

    /** The same for one input: text after {@code -e} that is nothing else is infix. */
    Phrasebook.Builder builder(Input input) {
        return builder().from(Options.dialect(options, input));
    }
}
