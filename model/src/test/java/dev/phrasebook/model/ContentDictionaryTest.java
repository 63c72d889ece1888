package dev.phrasebook.model;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.sts.Sts;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Tests content dictionaries and the {@link Declaration}s in them. */
class ContentDictionaryTest {
    private static final Variable<Sort.Unknown> X = any("x");

    private final ContentDictionary.Builder builder = ContentDictionary.builder("urn:b", "shapes")
            .declare("unit", "", "set", "The unit square.")
            .declare("area", "application", "(set shape) -> arithmetic", "The area.");

    private static Declaration declarationOf(Symbol<?> symbol) {
        return symbol.declaration().orElseThrow();
    }

    @Test
    void aBuiltDictionaryHasItsDeclarationsInOrder() {
        ContentDictionary shapes = builder.build();
        Declaration area = shapes.find("area").orElseThrow();

        assertThat(shapes.declarations()).extracting(one -> one.symbol().name()).containsExactly("unit", "area");
        assertThat(area.symbol()).isEqualTo(Exprs.symbol("urn:b", "shapes", "area"));
        assertThat(area.symbol().declaration()).contains(area);
        assertThat(area.role()).isEqualTo("application");
        assertThat(area.signature()).hasToString("(set shape) -> arithmetic");
        assertThat(area.description()).isEqualTo("The area.");
        assertThat(shapes.find("volume")).isEmpty();
    }

    @Test
    void aBuiltDictionaryHasNoClassesAndIsNotRegistered() {
        Declaration area = builder.build().find("area").orElseThrow();

        assertThat(area.javaConstant()).isEmpty();
        assertThat(area.javaFactory()).isEmpty();
        assertThat(Exprs.apply(area.symbol(), X)).isExactlyInstanceOf(Application.class);
        assertThat(Exprs.symbol("urn:b", "shapes", "area").declaration()).isEmpty();
    }

    @Test
    void aGeneratedSymbolNamesItsJavaMembers() {
        assertThat(declarationOf(Arith1.UNARY_MINUS).javaConstant())
                .contains("dev.phrasebook.cd.arith1.Arith1.UNARY_MINUS");
        assertThat(declarationOf(Arith1.UNARY_MINUS).javaFactory())
                .contains("dev.phrasebook.cd.arith1.Arith1.unaryMinus");
        assertThat(declarationOf(PI).javaFactory()).isEmpty();
        assertThat(declarationOf(Sts.TYPE).javaFactory()).isEmpty();
    }

    @Test
    void aDefinitionIsParsedOnceAndOnlyWhenAskedFor() {
        ContentDictionary shapes = builder.define("area", "apply( v:f i:1 )")
                .define("unit", "nonsense")
                .build();
        Declaration area = shapes.find("area").orElseThrow();

        assertThat(area.definition())
                .contains(Exprs.apply(any("f"), integer(1)))
                .containsSame(area.definition().orElseThrow());
        assertThatIllegalArgumentException()
                .isThrownBy(shapes.find("unit").orElseThrow()::definition)
                .withMessage("a definition in the dictionary shapes is not text that DictionaryFiles gives");
    }

    @Test
    void allDefinitionsMayComeInPiecesThatAreCutAnywhere() {
        assertThat(builder.defineAll(";i", ":1", "2").build().declarations())
                .extracting(Declaration::definition)
                .isEqualTo(List.of(Optional.empty(), Optional.of(integer(12))));
    }

    @Test
    void onlyADeclaredSymbolCanBeDefined() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.define("volume", "i:1"))
                .withMessage("declare the symbol volume before you define it");
    }

    @Test
    void anUnknownSortIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.declare("colour", "", "paint", "").build())
                .withMessageContaining("PAINT");
    }

    @Test
    void adoptingGivesTheLeadingSymbolItsDeclaration() {
        ContentDictionary shapes = builder.build();
        Expr<?> call = Exprs.apply(Exprs.symbol("urn:b", "shapes", "area"), X);

        Expr<?> adopted = shapes.adopt(call);

        assertThat(adopted).isEqualTo(call);
        assertThat(adopted.children().get(0))
                .isSameAs(shapes.find("area").orElseThrow().symbol());
        assertThat(((Symbol<?>) call.children().get(0)).declaration()).isEmpty();
        assertThat(shapes.adopt(adopted)).isSameAs(adopted);
        assertThat(builder.build().adopt(adopted)).isEqualTo(adopted).isNotSameAs(adopted);
    }

    @Test
    void whatBelongsElsewhereIsNotAdopted() {
        ContentDictionary shapes = builder.build();

        assertThat(List.of(
                        X,
                        Exprs.symbol("urn:other", "shapes", "area"),
                        Exprs.symbol("urn:b", "other", "area"),
                        Exprs.symbol("urn:b", "shapes", "other")))
                .allSatisfy(expr -> assertThat(shapes.adopt(expr)).isSameAs(expr));
    }
}
