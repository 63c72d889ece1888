package dev.phrasebook.internal.message;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Limit;
import dev.phrasebook.LimitException;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.Position;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.junit.jupiter.api.Test;

class FaultTest {
    private static final Position FORMULA = new Position("model.xml", 3, 1, -1);

    private static PhrasebookException shown(Fault fault) {
        return fault.in(FORMULA, Remedies.FLAGS);
    }

    @Test
    void takesThePositionOfItsFormulaIfItHasNone() {
        assertThat(shown(new Fault("wrong"))).hasMessage("model.xml:3:1: wrong");
    }

    @Test
    void keepsThePositionThatWasSetFirst() {
        assertThat(shown(new Fault("wrong").at(4, 7).at(3, 2))).hasMessage("model.xml:4:7: wrong");
        assertThat(shown(new Fault("wrong").atByte(0).atByte(9)).position())
                .isEqualTo(new Position("model.xml", 0, 0, 0));
    }

    @Test
    void keepsItsPositionWhenWordsAreAdded() {
        Fault fault = new Fault("wrong").at(4, 7).withHint("mend it").withContext("in V");

        assertThat(shown(fault)).hasMessage("model.xml:4:7: in V: wrong; mend it");
    }

    @Test
    void saysHowToRaiseALimitInTheWordsOfTheCallerAndBeforeAnyHint() {
        Fault fault = LimitFaults.tooDeepWithCalls(5);

        assertThat(shown(fault))
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(e.limit()).isEqualTo(Limit.DEPTH))
                .hasMessage("model.xml:3:1: nesting goes past the depth limit of 5; raise it with --max-depth;"
                        + " a function that is passed to itself never ends");
        assertThat(fault.in(FORMULA, Remedies.EVALUATOR))
                .hasMessageContaining("raise it with Evaluator.builder().limit(Limit.DEPTH, ...);");
    }

    @Test
    void saysWhyAFileCannotBeRead() {
        IOException missing = new NoSuchFileException("model.xml");

        assertThat(shown(Fault.unreadable(missing)))
                .hasMessageEndingWith("cannot be read: there is no such file")
                .hasCause(missing);
        assertThat(Fault.unreadable(new AccessDeniedException("model.xml")).problem())
                .isEqualTo("cannot be read: permission denied");
        assertThat(Fault.unreadable(new EOFException()).problem()).isEqualTo("cannot be read: the data ends too soon");
    }

    @Test
    void quotesTextOnOneLineAndCutsItShort() {
        assertThat(Fault.quote("a\nb")).isEqualTo("'a b'");
        assertThat(Fault.quote("x".repeat(60))).isEqualTo("'" + "x".repeat(60) + "'");
        assertThat(Fault.quote("x".repeat(61))).isEqualTo("'" + "x".repeat(60) + "...'");
    }
}
