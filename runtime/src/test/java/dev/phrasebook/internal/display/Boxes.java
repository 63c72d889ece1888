package dev.phrasebook.internal.display;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.Formula;
import dev.phrasebook.Position;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.notation.Box;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.PhraseFactory;
import dev.phrasebook.internal.notation.UserNotations;
import dev.phrasebook.model.Literals;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Builds boxes for the tests, and hands them to a printer as if they were a user's notation. */
final class Boxes {
    static final Box X = new Box.Glyphs(Box.Role.IDENTIFIER, "x");
    static final Box N = new Box.Glyphs(Box.Role.IDENTIFIER, "n");
    static final Formula ANY_FORMULA = new Formula(Literals.integer(0), Position.UNKNOWN);

    private Boxes() {}

    static Box stacked(Box base, @Nullable Box lower, @Nullable Box upper) {
        return new Box.Scripts(base, lower, upper, Box.Placing.STACKED);
    }

    static Box beside(Box base, @Nullable Box lower, @Nullable Box upper) {
        return new Box.Scripts(base, lower, upper, Box.Placing.BESIDE);
    }

    /** Returns notations that show every formula as this box. */
    static UserNotations showing(Box box) {
        PhraseFactory factory = typesetter -> Phrase.atom(box);
        return new UserNotations(List.of(expr -> Optional.of(factory)));
    }

    static String written(Consumer<ByteSink> writer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ByteSink sink = new ByteSink(bytes);
        writer.accept(sink);
        sink.flush();
        return bytes.toString(UTF_8);
    }
}
