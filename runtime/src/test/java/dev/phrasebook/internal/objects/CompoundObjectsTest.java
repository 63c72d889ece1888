package dev.phrasebook.internal.objects;

import static dev.phrasebook.internal.core.ReaderFixtures.faultOf;
import static dev.phrasebook.internal.core.ReaderFixtures.popcorn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variables;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CompoundObjectsTest {
    private static final Expr<?> X = Variables.any("x");
    private static final Symbol<?> KEY = Exprs.symbol("d", "key");
    private static final Foreign TEXT = Foreign.of("", "text");

    private static Arguments refusal(ThrowingCallable construction, String message) {
        return Arguments.of(message, construction);
    }

    static Stream<Arguments> refusals() {
        String elsewhere = "; it belongs in an attribute or an error";
        String pairs = "attributes must come in pairs of a symbol and a value";
        return Stream.of(
                refusal(
                        () -> CompoundObjects.application(List.of()),
                        "an application is empty; it needs at least a head"),
                refusal(
                        () -> CompoundObjects.application(List.of(X, TEXT)),
                        "foreign content cannot be part of an application" + elsewhere),
                refusal(() -> CompoundObjects.error(List.of()), "an error must start with a symbol"),
                refusal(() -> CompoundObjects.error(List.of(X)), "an error must start with a symbol"),
                refusal(
                        () -> CompoundObjects.binding(KEY, List.of(KEY), X),
                        "only a variable, with or without attributions, can be bound"),
                refusal(
                        () -> CompoundObjects.binding(KEY, List.of(X), TEXT),
                        "foreign content cannot be the body of a binding" + elsewhere),
                refusal(() -> CompoundObjects.attribution(X, List.of(X, X)), pairs),
                refusal(() -> CompoundObjects.attribution(X, List.of(KEY, X, KEY)), pairs),
                refusal(
                        () -> CompoundObjects.attribution(TEXT, List.of(KEY, X)),
                        "foreign content cannot be the target of an attribution" + elsewhere),
                refusal(
                        () -> CompoundObjects.formula(TEXT, Limits.STANDARD),
                        "foreign content is no formula; it belongs in an attribution or an error"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("refusals")
    void partsThatDoNotFitGiveAFault(String message, ThrowingCallable construction) {
        assertThat(faultOf(construction)).isEqualTo("in: " + message);
    }

    @Test
    void foreignContentMayBeAnAttributesValueOrAnErrorsArgument() {
        assertThat(CompoundObjects.attribution(X, List.of(KEY, TEXT))).isEqualTo(popcorn("$x{d.key -> `:text`}"));
        assertThat(CompoundObjects.error(List.of(KEY, TEXT))).isEqualTo(popcorn("d.key!(`:text`)"));
    }
}
