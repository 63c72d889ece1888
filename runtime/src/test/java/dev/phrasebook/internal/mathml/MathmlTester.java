package dev.phrasebook.internal.mathml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.phrasebook.Conditions;
import dev.phrasebook.Dialect;
import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.Position;
import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;

/**
 * Assertions on reading and writing MathML, with a notation that is short enough for tables.
 *
 * <ul>
 *   <li>Markup is the content of a {@code <math>}. In it, {@code $x} is short for {@code <ci>x</ci>}, and {@code %2}
 *       for {@code <cn>2</cn>}.
 *   <li>Each {@code ^} in markup marks the position of an expected warning or error. The messages of several warnings
 *       are in the same order, separated by {@code " // "}.
 *   <li>Objects are in Popcorn. {@code $R?} is the unspecified set named R, and {@code <own>} is the base of our own
 *       dictionaries.
 * </ul>
 */
public record MathmlTester(Phrasebook phrasebook) {
    public static final MathmlTester STANDARD = new MathmlTester(Phrasebook.standard());
    public static final MathmlTester LENIENT = of(Phrasebook.builder().lenient(true));
    public static final MathmlTester MATHML2 = of(Phrasebook.builder().from(Dialect.MATHML2));
    public static final MathmlTester BOUND = of(Phrasebook.builder().conditions(Conditions.BOUND));
    public static final MathmlTester RESTRICTED = of(Phrasebook.builder().conditions(Conditions.RESTRICTED));

    private static final Phrasebook POPCORN =
            Phrasebook.builder().from(Dialect.POPCORN).build();

    public static MathmlTester of(Phrasebook.Builder options) {
        return new MathmlTester(options.build());
    }

    /** Asserts that the markup is read as the object, with no warning. */
    public void assertReads(String markup, String object) {
        assertReads(markup, object, null);
    }

    /** Asserts that the markup is read as the object, with exactly these warnings at the marked positions. */
    public void assertReads(String markup, String object, String warnings) {
        List<String> actual = new ArrayList<>();
        Expr<?> read = phrasebook.toBuilder()
                .onWarning(warning -> actual.add(located(warning.position(), warning.message())))
                .build()
                .read(document(markup));

        assertThat(read).as(markup).isEqualTo(parse(object));
        assertThat(actual).as(markup).isEqualTo(atMarks(markup, warnings));
    }

    /** Asserts that reading fails with this message at the marked position. Any warnings are ignored. */
    public void assertRefuses(String markup, String message) {
        Phrasebook quiet = phrasebook.toBuilder().onWarning(warning -> {}).build();

        assertThatExceptionOfType(PhrasebookException.class)
                .as(markup)
                .isThrownBy(() -> quiet.read(document(markup)))
                .extracting(error -> List.of(located(error.position(), error.reason())))
                .isEqualTo(atMarks(markup, message));
    }

    /** Asserts that the object is written as the markup, whose attributes are in single quotes. */
    public void assertWrites(String object, Format format, String markup) {
        String written = phrasebook.write(parse(object), format);

        assertThat(written.replaceAll("^<math[^>]*>|</math>$", "").replace('"', '\''))
                .as(object)
                .isEqualTo(expand(markup));
    }

    private static Expr<?> parse(String object) {
        return POPCORN.read(object.replaceAll("(\\$R\\d*)\\?", "$1{<own>domain1.unspecified -> true}")
                .replace("<own>", "<urn:phrasebook:cd>"));
    }

    private static String expand(String markup) {
        return markup.replaceAll("\\$(\\w+)", "<ci>$1</ci>").replaceAll("%(-?[\\d.]+)", "<cn>$1</cn>");
    }

    /** Puts the markup on line 2, so that its columns count from its own start. */
    private static String document(String markup) {
        return "<math xmlns='http://www.w3.org/1998/Math/MathML'>\n"
                + expand(markup).replace("^", "") + "</math>";
    }

    private static List<String> atMarks(String markup, String messages) {
        String[] texts = messages == null ? new String[0] : messages.split(" // ", -1);
        String[] pieces = expand(markup).split("\\^", -1);
        assertThat(pieces.length - 1).as("number of ^ in %s", markup).isEqualTo(texts.length);
        List<String> expected = new ArrayList<>();
        int column = 1;
        for (int i = 0; i < texts.length; i++) {
            column += pieces[i].length();
            expected.add("2:" + column + ": " + texts[i]);
        }
        return expected;
    }

    private static String located(Position position, String message) {
        return position.line() + ":" + position.column() + ": " + message;
    }
}
