package dev.phrasebook.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Formula;
import dev.phrasebook.FormulaResult;
import dev.phrasebook.Position;
import dev.phrasebook.internal.io.InputMeter;
import dev.phrasebook.model.Exprs;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResultMakerTest {
    private final List<Diagnostic> handled = new ArrayList<>();
    private final ResultMaker maker = new ResultMaker(handled::add, new InputMeter(null));

    private Diagnostic warnIn(String file) {
        Diagnostic warning = new Diagnostic(new Position(file, 1, 1, 0), "doubtful");
        maker.warn(warning);
        return warning;
    }

    private FormulaResult readIn(String file) {
        return maker.read(new Formula(Exprs.symbol("nums1", "pi"), new Position(file, 2, 1, 10)), List.of());
    }

    @Test
    void aWarningGoesToTheNextFormulaAlone() {
        Diagnostic warning = warnIn("a.xml");
        assertThat(readIn("a.xml").warnings()).containsExactly(warning);
        assertThat(readIn("a.xml").warnings()).isEmpty();
        maker.end();
        assertThat(handled).isEmpty();
    }

    @Test
    void aWarningOfAnotherFileGoesToTheHandler() {
        Diagnostic warning = warnIn("a.xml");
        assertThat(readIn("b.xml").warnings()).isEmpty();
        assertThat(handled).containsExactly(warning);
    }

    @Test
    void aWarningAfterTheLastFormulaGoesToTheHandler() {
        Diagnostic warning = warnIn("a.xml");
        maker.end();
        assertThat(handled).containsExactly(warning);
    }

    @Test
    void holdsAtMostAThousandWarningsAndLosesNone() {
        for (int i = 0; i < 1_001; i++) {
            warnIn("a.xml");
        }
        assertThat(handled).hasSize(1_000);
        assertThat(readIn("a.xml").warnings()).hasSize(1);
    }
}
