package dev.phrasebook.internal.io;

import static dev.phrasebook.internal.core.ReaderFixtures.failingAfter;
import static dev.phrasebook.internal.core.ReaderFixtures.faultOf;
import static dev.phrasebook.internal.core.ReaderFixtures.trickling;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Limit;
import dev.phrasebook.internal.core.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScannerTest {
    private static Scanner scan(String text) {
        return new Scanner(text, Limits.STANDARD);
    }

    private static Scanner scan(InputStream bytes) throws IOException {
        return new Scanner(DecodedText.of(PeekedBytes.of(bytes)), Limits.STANDARD);
    }

    private static String positionOf(Scanner in) {
        return in.mark().line() + ":" + in.mark().column();
    }

    private static String rest(Scanner in) {
        return in.takeWhile(c -> true);
    }

    @Test
    void peekingConsumesNothing() {
        Scanner in = scan("ab");

        assertThat(List.of(in.peek(), in.peek(1), in.peek(2))).containsExactly((int) 'a', (int) 'b', Scanner.END);
        assertThat(List.of(in.sees("ab"), in.sees("abc"), in.take("ac"))).containsExactly(true, false, false);
        assertThat(rest(in)).isEqualTo("ab");
    }

    @Test
    void theCursorStaysAtTheEnd() {
        Scanner in = scan("a");

        assertThat(List.of(in.next(), in.next(), in.next())).containsExactly((int) 'a', Scanner.END, Scanner.END);
        assertThat(positionOf(in)).isEqualTo("1:2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r", "\r\n"})
    void eachKindOfLineEndCountsOnce(String lineEnd) throws IOException {
        String text = "a" + lineEnd + lineEnd + "bc";
        Scanner in = scan(trickling(text.getBytes(UTF_8)));

        assertThat(rest(in)).isEqualTo(text);
        assertThat(positionOf(in)).isEqualTo("3:3");
    }

    @Test
    void leadingBlankLinesAndIndentationCountForThePosition() throws IOException {
        Scanner in = new Scanner(DecodedText.of("\uFEFF\r\n \n  x"), Limits.STANDARD);
        in.skipSpace(false);

        assertThat(positionOf(in)).isEqualTo("3:3");
        assertThat(rest(in)).isEqualTo("x");
    }

    @Test
    void aMarkSurvivesTheGrowthOfTheBuffer() throws IOException {
        String tail = "0123456789\n".repeat(2_000);
        Scanner in = new Scanner(DecodedText.of("a\nb" + tail), Limits.STANDARD);
        in.take("a\nb");
        Scanner.Mark mark = in.mark();
        rest(in);

        in.reset(mark);

        assertThat(positionOf(in)).isEqualTo("2:2");
        assertThat(rest(in)).isEqualTo(tail);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 5_000, 19_000})
    void discardingKeepsTheUnreadTextAndThePosition(int read) {
        String unread = "b".repeat(20_000 - read) + "c";
        Scanner in = scan("a".repeat(read) + unread);
        in.takeWhile(c -> c == 'a');

        in.discard();

        assertThat(positionOf(in)).isEqualTo("1:" + (read + 1));
        assertThat(rest(in)).isEqualTo(unread);
    }

    @ParameterizedTest
    @ValueSource(ints = {' ', '\t', 0xA0, 0x2009, 0x3000, 0x200B, 0x2060, 0xFEFF})
    void skipsTheSpacesThatPastedTextHas(int space) {
        Scanner in = scan(Character.toString(space).repeat(2) + "é");
        in.skipSpace(false);

        assertThat(rest(in)).isEqualTo("é");
    }

    @Test
    void skipsLineEndsOnlyIfAsked() {
        Scanner in = scan(" \r\n x");

        in.skipSpace(false);
        assertThat(in.atLineEnd()).isTrue();
        in.skipSpace(true);
        assertThat(rest(in)).isEqualTo("x");
    }

    @Test
    void aSurrogatePairIsOneCodePointEvenIfItArrivesInPieces() throws IOException {
        Scanner in = scan(trickling("𝑥𝑦+".getBytes(UTF_8)));

        assertThat(in.takeWhile(Character::isLetter)).isEqualTo("𝑥𝑦");
        assertThat(rest(in)).isEqualTo("+");
    }

    @Test
    void aLoneSurrogateAtTheEndIsReturnedAsItIs() {
        assertThat(scan("\uD835").peekCodePoint(0)).isEqualTo(0xD835);
    }

    @Test
    void aTokenMayReachTheLimitButNotPassIt() {
        Scanner in = new Scanner("123 1234", Limits.STANDARD.with(Limit.TOKEN_LENGTH, 3));

        assertThat(in.digits()).isEqualTo("123");
        in.next();
        assertThat(faultOf(in::digits))
                .isEqualTo("in: a token goes past the length limit of 3; raise it with --max-token-length");
    }

    @ParameterizedTest
    @CsvSource({
        "e3x, 3, x",
        "E-12, -12, ''",
        "e+0.5, +0, .5",
        "e, '', e",
        "e-x, '', e-x",
        "exp, '', exp",
        "3, '', 3",
        "'', '', ''"
    })
    void anExponentIsConsumedOnlyIfItHasDigits(String text, String exponent, String rest) {
        Scanner in = scan(text);

        assertThat(in.exponent()).isEqualTo(exponent);
        assertThat(rest(in)).isEqualTo(rest);
    }

    @ParameterizedTest
    @CsvSource({"2, true", "1, false", "3, false", "4, false"})
    void matchesTextThatStartsBehindTheCursorInAnyCase(int back, boolean matches) {
        Scanner in = scan("a.GT.b");
        in.take("a.G");

        assertThat(in.seesIgnoringCase(".gt.", back)).isEqualTo(matches);
    }

    @Test
    void readsUpToTheWholeDelimiter() {
        Scanner in = scan("a#b##c");

        assertThat(in.until("##", "this reference")).isEqualTo("a#b");
        assertThat(rest(in)).isEqualTo("c");
    }

    @Test
    void aMissingDelimiterIsReportedWhereTheTextStarts() {
        Scanner in = scan("##a\nb#");
        in.take("##");

        assertThat(faultOf(() -> in.until("##", "this reference")))
                .isEqualTo("in:1:3: this reference is never closed with ##");
    }

    static Stream<Arguments> unexpected() {
        return Stream.of(
                Arguments.of("", "the end of the input"),
                Arguments.of("\r\nx", "the end of the line"),
                Arguments.of("𝑥y", "'𝑥'"));
    }

    @ParameterizedTest
    @MethodSource("unexpected")
    void saysWhatItFoundInPlaceOfWhatWasExpected(String text, String found) {
        Scanner in = scan("1+" + text);
        in.take("1+");

        assertThat(faultOf(() -> {
                    throw in.expected("an operand");
                }))
                .isEqualTo("in:1:3: expected an operand, but found " + found);
    }

    @Test
    void aFailedReadIsReportedAtTheCursorAndEndsTheInput() throws IOException {
        Scanner in = scan(failingAfter("abc\nde".getBytes(UTF_8)));

        assertThat(faultOf(() -> rest(in))).isEqualTo("in:2:3: cannot be read: the disk is gone");
        assertThat(in.peek()).isEqualTo(Scanner.END);
    }

    @Test
    void aBadByteIsReportedWhereItStands() throws IOException {
        Scanner in = scan(new ByteArrayInputStream("abc\ndé f".getBytes(ISO_8859_1)));

        assertThat(faultOf(() -> rest(in)))
                .isEqualTo("in:2:2: wrong encoding: the byte 0xE9 is not UTF-8; save the file as UTF-8,"
                        + " or declare its encoding in <?xml ...?> or <meta charset>");
    }
}
