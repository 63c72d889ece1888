package dev.phrasebook.processor.internal.names;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.processor.internal.declared.ImmutableCdSymbol;
import dev.phrasebook.processor.internal.declared.Shape;
import dev.phrasebook.processor.internal.declared.SortName;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreferredNamesTest {
    @ParameterizedTest
    @CsvSource({
        "is_prime, , IsPrime isPrime IS_PRIME",
        "is_prime, primeTest, PrimeTest primeTest PRIME_TEST",
        "isPrime, isPrime_2, IsPrime_2 isPrime_2 IS_PRIME_2",
        "a_b, ab, AB ab A_B",
        "x, class, Class class_ CLASS"
    })
    void comeFromThePinOrTheName(String name, @Nullable String pin, String expected) {
        PreferredNames names = PreferredNames.of(ImmutableCdSymbol.builder()
                .name(name)
                .role("")
                .line(1)
                .shape(Shape.CONSTANT)
                .result(SortName.UNKNOWN)
                .pinnedName(Optional.ofNullable(pin))
                .build());
        assertThat(names.type() + " " + names.factory() + " " + names.constant())
                .isEqualTo(expected);
    }
}
