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
 * One definition as it was typed, such as {@code hill(s, k) = s / (k + s)}, with its left side taken apart.
 *
 * @param number its place among the definitions, from 1
 * @param parameters nothing for a constant
 * @param rightStart the index after the equals sign
 */
record DefinitionLine(int number, String text, String name, Optional<List<String>> parameters, int rightStart) {
    private static final String NAME = "[\\p{L}_][\\p{L}\\p{Nd}_]*";
    private static final Pattern LEFT_SIDE =
            Pattern.compile("\\s*(?:(" + NAME + ")\\.)?(" + NAME + ")\\s*(?:\\(([^()]*)\\))?\\s*(?::=|==?)");

    /** The symbol's name may have that of its dictionary before it. */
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

    /** Whether infix can spell it with no quotes, and the schema of dictionaries takes it: XML then needs no escape for it. */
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

    /** A message about the right side, at a column if that is known. */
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
