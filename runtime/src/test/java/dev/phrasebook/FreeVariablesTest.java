package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** No MathML format captures or frees a variable, for a reader who has only the specification. */
class FreeVariablesTest {
    private static final Phrasebook STANDARD = Phrasebook.standard();

    @Provide
    Arbitrary<Expr<?>> binders() {
        return BinderGenerator.objects();
    }

    @Property(seed = "7", tries = 3000)
    void theLosslessFormatsKeepThem(@ForAll("binders") Expr<?> expr) {
        for (Format format : List.of(Format.MATHML, Format.MATHML_STRICT, Format.MATHML2_CARRIER)) {
            String markup = STANDARD.write(expr, format);
            MarkupScopes scopes = MarkupScopes.of(markup);
            assertThat(union(scopes.free(), scopes.differentials())).as(markup).isEqualTo(expr.freeVariables());
        }
    }

    /**
     * MathML 2 writes a derivative and its value alike, so its variable may count as free or as bound. Formulas for
     * which the writer warns that it guessed a variable are skipped.
     */
    @Property(seed = "8", tries = 5000)
    void nativeMathml2KeepsThem(@ForAll("binders") Expr<?> expr) {
        List<Diagnostic> guesses = new ArrayList<>();
        String markup = Phrasebook.builder().onWarning(guesses::add).build().write(expr, Format.MATHML2);
        net.jqwik.api.Assume.that(guesses.isEmpty());
        MarkupScopes scopes = MarkupScopes.of(markup);
        assertThat(scopes.free()).as(markup).isSubsetOf(expr.freeVariables());
        assertThat(expr.freeVariables()).as(markup).isSubsetOf(union(scopes.free(), scopes.differentials()));
    }

    private static Set<String> union(Set<String> first, Set<String> second) {
        return Stream.concat(first.stream(), second.stream()).collect(Collectors.toSet());
    }
}
