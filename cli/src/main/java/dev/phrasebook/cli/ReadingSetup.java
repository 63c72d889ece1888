package dev.phrasebook.cli;

import dev.phrasebook.Dialect;
import dev.phrasebook.Limit;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.SbmlSymbols;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.rewrite.Pattern;
import dev.phrasebook.rewrite.Rule;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/**
 * Makes the {@link Phrasebook.Builder}s with which one run reads its inputs. It loads the dictionaries and parses the
 * rules once, for all of them.
 */
final class ReadingSetup {
    private static final String EXPAND = "--expand";
    private static final String RULE = "--rule";
    private static final String REPEAT = "--repeat";
    private static final String SBML_PATTERNS = "--sbml-patterns";

    private final ParseResult options;
    private final List<ContentDictionary> dictionaries;
    private final Console console;
    private final List<Rule> rules = new ArrayList<>();

    ReadingSetup(ParseResult options, Console console) throws IOException {
        this.options = options;
        this.console = console;
        this.dictionaries = DictionaryOption.load(options, console);
        if (options.hasMatchedOption(EXPAND)) {
            try {
                builder().build();
            } catch (IllegalArgumentException noDefinition) {
                throw Options.misuse(options, EXPAND + ": " + noDefinition.getMessage());
            }
        }
        for (String text : Options.texts(options, RULE)) {
            rules.add(parse("the rule", text, Phrasebook::rule));
        }
        if (Options.isSet(options, REPEAT) && rules.isEmpty()) {
            throw Options.misuse(options, REPEAT + " repeats the rules, and there is no " + RULE);
        }
    }

    /** Adds the options that change each formula as it is read. */
    static CommandSpec addRewritingOptions(CommandSpec spec) {
        spec.addOption(
                        Options.repeatable(
                                EXPAND,
                                "NAME",
                                String.class,
                                "Write out the symbols of a dictionary, or one such as transc1.sec, by their definitions. May be repeated."))
                .addOption(Options.formulaText(
                        "RULE", "Apply a rule, such as '?a / ?a -> 1', after " + EXPAND + ". May be repeated.", RULE))
                .addOption(Options.flag(REPEAT, "Apply the rules again and again, until nothing changes."));
        return addPatternOptions(spec);
    }

    static CommandSpec addPatternOptions(CommandSpec spec) {
        return spec.addOption(Options.flag(
                        SBML_PATTERNS,
                        "Read patterns and rules as sbml-infix, which has SBML's time and delay, and units."))
                .addOption(Options.limit(Limit.STEPS));
    }

    /** Parses a pattern or a rule from the command line. A mistake in it is reported as bad usage. */
    <T> T parse(String what, String text, BiFunction<Phrasebook, String, T> parser) {
        try {
            Phrasebook.Builder builder = builder().onWarning(console::warn);
            return parser.apply(
                    (Options.isSet(options, SBML_PATTERNS) ? builder.from(Dialect.SBML_INFIX) : builder).build(), text);
        } catch (PhrasebookException mistake) {
            throw Options.misuse(options, "in " + what + " '" + text + "': " + mistake.getMessage());
        }
    }

    List<Pattern<?>> patternsOfRules() {
        return rules.stream().<Pattern<?>>map(Rule::pattern).toList();
    }

    /**
     * Suggests {@code --sbml-patterns} if a pattern has a variable named like one of SBML's symbols, such as time. Call
     * it if nothing matched.
     */
    void hintAtSbmlSymbols(List<Pattern<?>> patterns) {
        SbmlSymbols.core().stream()
                .map(Symbol::name)
                .filter(name -> patterns.stream()
                        .anyMatch(pattern -> pattern.formula().freeVariables().contains(name)))
                .findFirst()
                .ifPresent(name -> console.report(
                        "phrasebook: nothing matched; if " + name + " is SBML's own symbol, add " + SBML_PATTERNS));
    }

    List<ContentDictionary> dictionaries() {
        return dictionaries;
    }

    /** Returns a new builder with the reading options, dictionaries, expansions and rules. */
    Phrasebook.Builder builder() {
        Phrasebook.Builder builder = Options.reading(options);
        dictionaries.forEach(builder::dictionary);
        options.<List<String>>matchedOptionValue(EXPAND, List.of()).forEach(builder::expand);
        rules.forEach(builder::rule);
        return builder.repeatRules(Options.isSet(options, REPEAT))
                .limit(Limit.STEPS, Options.valueOf(options, Limit.STEPS));
    }

    /** Returns a new builder for one input, so that plain text after {@code -e} is read as infix. */
    Phrasebook.Builder builder(Input input) {
        return builder().from(Options.dialect(options, input));
    }
}
