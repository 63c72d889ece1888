package dev.phrasebook.cli;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.Position;
import dev.phrasebook.model.Variables;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One definition given to {@code dictionary new}, such as {@code hill(s, k) = s / (k + s)}, with its left side parsed.
 *
 * @param number its position among the definitions, from 1
 * @param parameters absent for a constant, and an empty list for {@code f() = 1}
 * @param rightStart the index after the equals sign
 */
record DefinitionLine(int number, String text, String name, Optional<List<String>> parameters, int rightStart) {
    private static final String NAME = "[\\p{L}_][\\p{L}\\p{Nd}_]*";
    private static final Pattern LEFT_SIDE =
            Pattern.compile("\\s*(?:(" + NAME + ")\\.)?(" + NAME + ")\\s*(?:\\(([^()]*)\\))?\\s*(?::=|==?)");

    /**
     * Parses the left side. The name may be qualified with the dictionary's, as in {@code kinetics.hill(s, k)}.
     *
     * @throws PhrasebookException if the left side is not a name with distinct parameters
     */
    static DefinitionLine parse(int number, String text, String dictionary) {
        Matcher left = LEFT_SIDE.matcher(text);
        if (!left.lookingAt()
                || (left.group(1) != null && !left.group(1).equals(dictionary))
                || !isName(left.group(2))) {
            throw failure(number, 1, "expected a definition such as f(x, y) = x * y, or c = 2");
        }
        Optional<List<String>> parameters = Optional.ofNullable(left.group(3))
                .map(list -> list.isBlank() ? List.of() : List.of(list.strip().split("\\s*,\\s*", -1)));
        for (String parameter : parameters.orElse(List.of())) {
            if (!parameter.matches(NAME) || Collections.frequency(parameters.get(), parameter) > 1) {
                throw failure(
                        number,
                        left.start(3) + 1,
                        "the arguments on the left must be distinct names, and '" + parameter + "' is not");
            }
        }
        return new DefinitionLine(number, text, left.group(2), parameters, left.end());
    }

    /**
     * Whether the text can name a symbol or a dictionary: infix must not need to quote it, and the schema of
     * dictionaries must allow it. The schema allows the names that OpenMath's XML writes with no escape.
     */
    static boolean isName(String text) {
        return text.matches(NAME)
                && Phrasebook.standard()
                        .write(Variables.any(text), Format.OPENMATH)
                        .contains('"' + text + '"');
    }

    /** The right side, with spaces in place of the left, so that columns in messages are those of the whole line. */
    String rightSide() {
        return " ".repeat(rightStart) + text.substring(rightStart);
    }

    /** Returns a message at a column of this line. For column 0, which is unknown, it points to the right side. */
    Diagnostic at(int column, String message) {
        return diagnostic(number, column > 0 ? column : rightStart + 1, message);
    }

    PhrasebookException failure(int column, String reason) {
        return new PhrasebookException(at(column, reason), null);
    }

    private static PhrasebookException failure(int number, int column, String reason) {
        return new PhrasebookException(diagnostic(number, column, reason), null);
    }

    private static Diagnostic diagnostic(int number, int column, String message) {
        return new Diagnostic(new Position("<definitions>", number, column, -1), message);
    }
}
