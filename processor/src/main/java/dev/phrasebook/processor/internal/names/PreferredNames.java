package dev.phrasebook.processor.internal.names;

import dev.phrasebook.processor.internal.declared.CdSymbol;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names of a symbol's class, factory and constant, before clashes with other symbols are resolved. */
record PreferredNames(String type, String factory, String constant) {
    private static final Pattern NUMBERED = Pattern.compile("(.+)(_[0-9]+)");

    /**
     * Derives the names from the symbol's pinned name, or else from its own. Pinning a name that the symbol already
     * had, even a numbered one such as {@code isPrime_2}, leaves all three names unchanged.
     */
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

    /** Returns one key for each name. Two symbols clash if they have a key in common. */
    List<String> keys() {
        return Stream.of("type " + type, "factory " + factory, "constant " + constant)
                .map(key -> key.toLowerCase(Locale.ROOT))
                .toList();
    }

    private static PreferredNames from(String name) {
        return new PreferredNames(Identifiers.type(name), Identifiers.member(name), Identifiers.constant(name));
    }
}
