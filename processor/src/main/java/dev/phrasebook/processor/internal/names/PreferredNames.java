package dev.phrasebook.processor.internal.names;

import dev.phrasebook.processor.internal.declared.CdSymbol;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The Java names that a symbol gets unless another has taken them. */
record PreferredNames(String type, String factory, String constant) {
    private static final Pattern NUMBERED = Pattern.compile("(.+)(_[0-9]+)");

    /** Pinning the name that a symbol has been given, even a numbered one such as {@code isPrime_2}, changes none of its names. */
    static PreferredNames of(CdSymbol symbol) {
        PreferredNames own = from(symbol.name());
        if (symbol.pinnedName().isEmpty()) {
            return own;
        }
        Matcher numbered = NUMBERED.matcher(symbol.pinnedName().get());
        String stem =
                numbered.matches() ? numbered.group(1) : symbol.pinnedName().get();
        String number = numbered.matches() ? numbered.group(2) : "";
        PreferredNames names = List.of(own.type, own.factory, own.constant).contains(stem) ? own : from(stem);
        return new PreferredNames(names.type + number, names.factory + number, names.constant + number);
    }

    /** One key for each name, equal to another symbol's if the two clash. */
    List<String> keys() {
        return Stream.of("type " + type, "factory " + factory, "constant " + constant)
                .map(key -> key.toLowerCase(Locale.ROOT))
                .toList();
    }

    private static PreferredNames from(String name) {
        return new PreferredNames(Identifiers.type(name), Identifiers.member(name), Identifiers.constant(name));
    }
}
