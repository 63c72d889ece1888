package dev.phrasebook.math.internal;

import static dev.phrasebook.math.Maths.any;
import static dev.phrasebook.math.Maths.sin;
import static dev.phrasebook.math.Maths.string;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.cd.mathmlkeys.Mathmlkeys;
import dev.phrasebook.cd.mathmltypes.Mathmltypes;
import dev.phrasebook.model.AttributedVariable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Markup;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TendsToTest {
    private static final Variable<Sort.Unknown> X = any("x");
    private static final AttributedVariable<?> REAL_X = X.with(Mathmltypes.TYPE, Mathmltypes.REAL_TYPE);

    @ParameterizedTest
    @ValueSource(strings = {"", "above", "from the left"})
    void anArrowGivesItsSideBack(String side) {
        assertThat(TendsTo.sideOf(TendsTo.arrow(side))).contains(side);
    }

    @ParameterizedTest
    @ValueSource(strings = {" above", "above ", "from  left", "from\tleft", "above\n"})
    void aSideWithOtherWhiteSpaceIsNotRecognised(String side) {
        assertThat(TendsTo.sideOf(TendsTo.arrow(side))).isEmpty();
    }

    static Stream<Expr<?>> lookalikes() {
        Symbol<?> key = Mathmlkeys.ALTERNATE_REPRESENTATION;
        Markup other = new Markup.Start("urn:other", "tendsto", List.of());
        return Stream.of(
                any("tendsto"),
                REAL_X,
                any("tendsto").with(key, string("tendsto")),
                any("tendsto").with(key, Foreign.of("MathML-Content", "tendsto")),
                any("tendsto").with(key, Foreign.of("MathML-Content", List.of(other, new Markup.End()))),
                any("tendsto")
                        .with(
                                key,
                                Foreign.of("MathML-Content", List.of(new Markup.Text("a"), other, new Markup.End()))),
                TendsTo.arrow("").with(Mathmlattr.CLASS, string("c")));
    }

    @ParameterizedTest
    @MethodSource("lookalikes")
    void onlyTheExactArrowIsRecognised(Expr<?> expr) {
        assertThat(TendsTo.sideOf(expr)).isEmpty();
    }

    @Test
    void theOccurrenceWithTheAnnotationsIsBound() {
        assertThat(TendsTo.subjectAs(X, List.of(X))).contains(X);
        assertThat(TendsTo.subjectAs(X, List.of(REAL_X))).contains(REAL_X);
        assertThat(TendsTo.subjectAs(REAL_X, List.of(X))).contains(REAL_X);
        assertThat(TendsTo.subjectAs(REAL_X, List.of(REAL_X))).contains(REAL_X);
        assertThat(TendsTo.subjectAs(X.with(Mathmlattr.CLASS, string("c")), List.of(REAL_X)))
                .isEmpty();
    }

    @Test
    void theSubjectMustBeTheOnlyBoundVariable() {
        assertThat(TendsTo.subjectAs(X, List.of(X, any("y")))).isEmpty();
        assertThat(TendsTo.subjectAs(X, List.of(any("y")))).isEmpty();
        assertThat(TendsTo.subjectAs(sin(X), List.of(X))).isEmpty();
    }
}
