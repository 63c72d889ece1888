package dev.phrasebook.internal.edit;

import static dev.phrasebook.math.Maths.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Formula;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.Position;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.mathml.subset.MathmlSubset;
import dev.phrasebook.internal.mathml.subset.SubsetFormat;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.internal.xml.XmlFormat;
import dev.phrasebook.math.internal.replace.SymbolDefinitions;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import org.junit.jupiter.api.Test;

class TermWriterTest {
    private final XmlFormat level2 = formatOf(MathmlSubset.SBML_2);
    private final TermWriter writer = new TermWriter(Limits.STANDARD);

    private static XmlFormat formatOf(MathmlSubset subset) {
        return new SubsetFormat(
                subset, false, SymbolDefinitions.GENERATED, Limits.STANDARD, Remedies.METHODS, warning -> {});
    }

    private TermWriter.Result write(XmlFormat format, Expr<?> term) {
        return writer.write(format, new Formula(term, Position.UNKNOWN), true, false);
    }

    @Test
    void anEqualTermIsWrittenOnceForEachFormat() {
        TermWriter.Result first = write(level2, max(numeric("x"), 0));

        assertThat(first.markup().name).isEqualTo("piecewise");
        assertThat(write(level2, max(numeric("x"), 0))).isSameAs(first);
        assertThat(write(formatOf(MathmlSubset.SBML_3_2), max(numeric("x"), 0))
                        .markup()
                        .source())
                .startsWith("<apply><max/>");
    }

    @Test
    void aTermThatDependsOnItsContextIsWrittenEachTime() {
        Expr<?> function = lambda(numeric("x"), numeric("x"));

        assertThat(write(level2, function)).isNotSameAs(write(level2, function));
    }

    @Test
    void itsMemoryIsBounded() {
        TermWriter.Result first = write(level2, numeric("x"));
        for (int i = 0; i < 100; i++) {
            write(level2, Literals.integer(i));
        }

        assertThat(write(level2, numeric("x"))).isNotSameAs(first);
    }

    @Test
    void aLargeTermIsNotCached() {
        Expr<?> sum = Phrasebook.standard().parse("x" + " + x".repeat(300));
        assertThat(write(level2, sum)).isNotSameAs(write(level2, sum));
    }
}
