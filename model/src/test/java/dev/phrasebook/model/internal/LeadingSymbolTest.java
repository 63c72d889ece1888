package dev.phrasebook.model.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.util.List;
import org.junit.jupiter.api.Test;

class LeadingSymbolTest {
    private static final Variable<Sort.Unknown> X = Variables.any("x");

    private static Expr<?> annotated(Expr<?> expr) {
        return expr.with(Mathmlattr.CLASS, Literals.string("c"));
    }

    @Test
    void isTheHeadTheBinderOrTheConstant() {
        assertThat(LeadingSymbol.of(Transc1.sin(X))).isEqualTo(Transc1.SIN);
        assertThat(LeadingSymbol.of(Fns1.lambda(X, X))).isEqualTo(Fns1.LAMBDA);
        assertThat(LeadingSymbol.of(Nums1.PI)).isEqualTo(Nums1.PI);
        assertThat(LeadingSymbol.of(Exprs.apply(X, Nums1.PI))).isNull();
    }

    @Test
    void attributionsAreLookedThroughOnlyOnRequest() {
        Expr<?> sine = Exprs.apply(annotated(Transc1.SIN), X);

        assertThat(LeadingSymbol.of(sine)).isNull();
        assertThat(LeadingSymbol.of(annotated(Transc1.sin(X)))).isNull();
        assertThat(LeadingSymbol.ignoringAttributions(annotated(sine))).isEqualTo(Transc1.SIN);
        assertThat(LeadingSymbol.innermost(Exprs.apply(annotated(sine), X))).isEqualTo(Transc1.SIN);
    }

    @Test
    void aBundledSymbolCountsOnlyWhereItsSignatureFits() {
        assertThat(LeadingSymbol.bundled(Transc1.sin(X))).isEqualTo(BundledSymbol.TRANSC1_SIN);
        assertThat(LeadingSymbol.bundled(Exprs.apply(Transc1.SIN, X, X))).isNull();
        assertThat(LeadingSymbol.bundled(Transc1.SIN)).isNull();
        assertThat(LeadingSymbol.bundled(Exprs.apply(Nums1.PI, X))).isNull();
    }

    @Test
    void anErrorFitsItsSignatureButIsNeverCountedAsBundled() {
        Symbol<?> unhandled = Exprs.symbol("error", "unhandled_symbol");
        Signature signature = unhandled.declaration().orElseThrow().signature();

        assertThat(LeadingSymbol.fits(Exprs.error(unhandled, List.of(X)), signature))
                .isTrue();
        assertThat(LeadingSymbol.fits(Exprs.error(unhandled, List.of(X, X)), signature))
                .isFalse();
        assertThat(LeadingSymbol.fits(Exprs.apply(unhandled, X), signature)).isFalse();
        assertThat(LeadingSymbol.bundled(Exprs.error(unhandled, List.of(X)))).isNull();
    }
}
