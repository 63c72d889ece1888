package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.rewrite.Rule;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link Phrasebook#edit}, judged by the text that it gives. */
class EditTest {
    private static final String SBML_2 =
            "<sbml xmlns='http://www.sbml.org/sbml/level2/version4'><math xmlns='http://www.w3.org/1998/Math/MathML'>%s</math></sbml>";
    private static final String SBML_3 = SBML_2.replace("level2/version4", "level3/version2/core");
    private static final String CELLML =
            "<model xmlns='http://www.cellml.org/cellml/1.1#' xmlns:cellml='http://www.cellml.org/cellml/1.1#'><math>%s</math></model>";

    private final List<String> warnings = new ArrayList<>();

    private Phrasebook.Builder with(String... rules) {
        Phrasebook.Builder builder = Phrasebook.builder().onWarning(warning -> warnings.add(warning.message()));
        Stream.of(rules).map(Phrasebook.standard()::rule).forEach(builder::rule);
        return builder;
    }

    private static byte[] edit(Phrasebook phrasebook, byte[] document, Function<PlacedFormula, Expr<?>> change) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        phrasebook.edit(new ByteArrayInputStream(document), "d", change, out);
        return out.toByteArray();
    }

    private String edit(String document, String... rules) {
        return new String(edit(with(rules).build(), document.getBytes(UTF_8), PlacedFormula::expr), UTF_8);
    }

    private String editInMath(String markup, String... rules) {
        return edit("<math>" + markup + "</math>", rules).replaceAll("</?math>", "");
    }

    @Test
    void aRenamingChangesOnlyTheName() {
        String markup =
                "<apply id='d'><diff/><bvar><ci> %1$s </ci></bvar><!-- t --><apply><ci>%1$s</ci><ci type='real'\n>%1$s<!--c--></ci></apply></apply>";

        assertThat(editInMath(markup.formatted("t"), "t -> time")).isEqualTo(markup.formatted("time"));
    }

    @Test
    void operandsThatStayKeepWhatStandsBetweenThem() {
        assertThat(editInMath(
                        "<apply id='s'><plus/> <ci>a</ci> <!-- 1 --> <ci>b</ci> <ci>c</ci> <!-- 2 --> <ci>d</ci></apply>",
                        "d + b -> 0"))
                .isEqualTo("<apply id='s'><plus/> <ci>a</ci> <!-- 1 --> <cn>0</cn> <ci>c</ci> <!-- 2 --></apply>");
    }

    @Test
    void aFunctionMayAddAnOperand() {
        String document = "<math><apply><plus/>\n <ci id='a'>a</ci>\n <ci>b</ci>\n</apply></math>";
        Function<PlacedFormula, Expr<?>> surround = sum -> Exprs.apply(
                Arith1.PLUS,
                Literals.integer(1),
                sum.expr().children().get(1),
                sum.expr().children().get(2),
                Literals.integer(2));

        assertThat(edit(Phrasebook.standard(), document.getBytes(UTF_8), surround))
                .asString(UTF_8)
                .isEqualTo(
                        "<math><apply><plus/>\n <cn>1</cn>\n <ci id='a'>a</ci>\n <ci>b</ci>\n <cn>2</cn>\n</apply></math>");
    }

    @Test
    void aRepeatedTermKeepsItsUnitsAndItsIdOnlyOnce() {
        assertThat(editInMath(
                        "<apply xmlns:c='urn:c'><power/><cn c:id='n' c:units='mV'>3</cn><cn>2</cn></apply>",
                        "?x^2 -> ?x * ?x"))
                .isEqualTo(
                        "<apply xmlns:c=\"urn:c\"><times/><cn c:id='n' c:units='mV'>3</cn><cn c:units='mV'>3</cn></apply>");
    }

    @Test
    void aTermThatMovesOutBringsTheDeclarationsThatItNeeds() {
        assertThat(editInMath("<apply xmlns:c='urn:c'><abs/><cn c:units='mV'>3</cn></apply>", "abs(?x) -> ?x"))
                .isEqualTo("<cn xmlns:c=\"urn:c\" c:units='mV'>3</cn>");
    }

    @Test
    void aTermThatMovesAndChangesKeepsTheRestOfItsText() {
        assertThat(editInMath(
                        "<apply><abs/><apply id='s'><sin/><!-- c --><apply><abs/><cn type='integer'>1</cn></apply></apply></apply>",
                        "abs(?x) -> -?x"))
                .isEqualTo(
                        "<apply><minus/><apply id='s'><sin/><!-- c --><apply><minus/><cn type='integer'>1</cn></apply></apply></apply>");
    }

    @Test
    void oneOfTwoEqualConstantsCanChange() {
        assertThat(editInMath("<apply><minus/><pi /><pi  /></apply>", "?x - pi -> ?x - 3"))
                .isEqualTo("<apply><minus/><pi /><cn>3</cn></apply>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aNewTermTakesThePrefixAndTheLayoutOfItsPlace(String lineEnd) {
        String before = """
                <m:math xmlns:m="http://www.w3.org/1998/Math/MathML">
                \t<m:apply><m:exp/>
                \t\t<m:apply><m:minus/>
                \t\t\t<m:ci>x</m:ci>
                \t\t</m:apply>
                \t</m:apply>
                </m:math>""";
        String after = """
                <m:math xmlns:m="http://www.w3.org/1998/Math/MathML">
                \t<m:apply><m:plus/>
                \t\t<m:cn>1</m:cn>
                \t\t<m:apply><m:ln/>
                \t\t\t<m:apply><m:minus/>
                \t\t\t\t<m:ci>x</m:ci>
                \t\t\t</m:apply>
                \t\t</m:apply>
                \t</m:apply>
                </m:math>""";

        assertThat(edit(before.replace("\n", lineEnd), "exp(?x) -> 1 + ln(?x)"))
                .isEqualTo(after.replace("\n", lineEnd));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,\uFEFF,α", "UTF-16LE,\uFEFF,α", "UTF-16BE,\uFEFF,α", "ISO-8859-1,'',&#945;", "GB18030,'',α"})
    void theFileKeepsItsEncodingAndItsMark(String encoding, String mark, String alpha) {
        String document = mark + "<?xml version='1.0' encoding='" + encoding + "'?>\r\n<d>é" + "é ".repeat(9000)
                + "<math><ci>%s</ci><ci>é</ci></math></d>\r\n";
        Charset charset = Charset.forName(encoding);

        assertThat(edit(with("a -> α").build(), document.formatted("a").getBytes(charset), PlacedFormula::expr))
                .isEqualTo(document.formatted(alpha).getBytes(charset));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\n\n\t <math><ci>@</ci></math>\n\n\uFEFF<?xml version='1.0'?><d>😀<math><ci>@</ci></math></d> <ci>@</ci><!-- end -->\n",
                "<!DOCTYPE d [<!ENTITY two '<cn>2</cn>'>]><d><math><apply><plus/>&two; <ci>@</ci></apply></math></d>",
                "\n <!doctype html><p>x<br><math><mi>x</mi></math><math display=block><ci>@</ci><ci>@</ci></math><OMOBJ><OMV name=@></OMV></OMOBJ>",
                "\n <html><body><math><semantics><ci>@</ci><annotation>x</annotation></semantics></math></body></html>",
                "<list><math><ci>@</ci></math><math><ci>@</ci></math></list>",
                "<OMOBJ><OMA><OMS cd='arith1' name='abs'/><OMV id='x' name = '@'/></OMA></OMOBJ>"
            })
    void anyKindOfDocumentIsEdited(String document) {
        assertThat(edit(document.replace("@", "x"), "x -> long_name")).isEqualTo(document.replace("@", "long_name"));
    }

    @Test
    void aStandardSymbolStaysStandardUnderAnotherBase() {
        assertThat(edit(
                        "<d cdbase='urn:mine'><OMOBJ><OMA><OMV name='f'/><OMS cd='c' name='k'/></OMA></OMOBJ></d>",
                        "f(?x) -> abs(?x)"))
                .isEqualTo(
                        "<d cdbase='urn:mine'><OMOBJ><OMA><OMS cdbase=\"http://www.openmath.org/cd\" cd=\"arith1\" name=\"abs\"/>"
                                + "<OMS cd='c' name='k'/></OMA></OMOBJ></d>");
    }

    @Test
    void aNewTermIsInTheSubsetOfTheDocumentsOwnLevel() {
        assertThat(edit(SBML_3.formatted("<ci>x</ci>"), "x -> max(x, 0)"))
                .isEqualTo(SBML_3.formatted("<apply><max/><ci>x</ci><cn type=\"integer\">0</cn></apply>"));
        assertThat(edit(SBML_2.formatted("<ci>x</ci>"), "x -> max(x, 0)"))
                .contains("<piecewise>")
                .doesNotContain("max");
        assertThatThrownBy(() -> edit(SBML_2.formatted("<ci>x</ci>"), "x -> x % 2"))
                .hasMessageStartingWith("d:1:105: the MathML of SBML Level 2 has no integer1.remainder");
    }

    @Test
    void anOldTermIsNotHeldToTheSubset() {
        assertThat(edit(SBML_2.formatted("<apply><abs/><apply><gcd/><ci>x</ci></apply></apply>"), "abs(?x) -> -?x"))
                .isEqualTo(SBML_2.formatted("<apply><minus/><apply><gcd/><ci>x</ci></apply></apply>"));
    }

    @Test
    void aNewNumberOfCellmlHasUnitsUnderThePrefixThatIsThere() {
        assertThat(edit(CELLML.formatted("<ci>x</ci>"), "x -> 2"))
                .isEqualTo(CELLML.formatted("<cn cellml:units=\"dimensionless\">2</cn>"));
        assertThat(warnings).singleElement().asString().contains("dimensionless");
    }

    @Test
    void aFormulaThatSharesATermOfAChangedOneKeepsItsMeaning() {
        String document = "<math><apply id='s'><sin/><ci>x</ci></apply><apply><abs/><share src='#s'/></apply></math>";
        Function<PlacedFormula, Expr<?>> onlyFirst =
                formula -> formula.formula().position().column() == 7 ? Literals.integer(0) : formula.expr();

        assertThat(edit(with().build(), document.getBytes(UTF_8), onlyFirst))
                .asString(UTF_8)
                .isEqualTo("<math><cn id='s'>0</cn><apply><abs/><apply><sin/><ci>x</ci></apply></apply></math>");
        assertThat(warnings).singleElement().asString().contains("written anew");
    }

    @Test
    void aTermThatDirectlyFollowsAnEntityIsNotPassedOver() {
        String document = "<!DOCTYPE d [<!ENTITY two '<cn>2</cn>'>]><d><math>%s</math></d>";

        assertThat(edit(document.formatted("<apply><plus/>&two;<ci>x</ci></apply>"), "x -> y"))
                .isEqualTo(document.formatted("<apply><plus/><cn>2</cn><ci>y</ci></apply>"));
        assertThat(warnings).singleElement().asString().contains("written anew");
        assertThatThrownBy(() -> edit(document.formatted("&two;<ci>x</ci>"), "x -> y"))
                .hasMessageContaining("entity");
    }

    @Test
    void aTermThatARuleWithoutHolesRepeatsKeepsItsText() {
        assertThat(editInMath("<apply><abs/><ci id='i'> x </ci></apply>", "abs(x) -> -x"))
                .isEqualTo("<apply><minus/><ci id='i'> x </ci></apply>");
    }

    @Test
    void aNumberOnBothSidesOfARuleKeepsItsUnits() {
        String sum = CELLML.formatted("<apply><plus/><ci>V</ci>%s<cn cellml:units='mV'>100.0</cn></apply>");

        assertThat(edit(sum.formatted(""), "?v + 100 -> ?v + shift + 100")).isEqualTo(sum.formatted("<ci>shift</ci>"));
        assertThat(warnings).isEmpty();
    }

    @Test
    void anIdGoesWithItsVariableOrConstant() {
        assertThat(editInMath("<apply><minus/><ci id='a'>a</ci><ci id='b'>b</ci></apply>", "a - b -> b - a"))
                .isEqualTo("<apply><minus/><ci id='b'>b</ci><ci id='a'>a</ci></apply>");
        String difference = "<apply><minus/><pi id='p'/><ci>x</ci></apply>";
        assertThat(editInMath(difference, "?a - x -> sin(?a)")).isEqualTo("<apply><sin/><pi id='p'/></apply>");
        assertThat(editInMath(difference, "?a - x -> ?a")).isEqualTo("<pi id='p'/>");
    }

    @Test
    void aFunctionThatAHoleStoodForKeepsItsText() {
        String call = "<apply><ci id='f' class='c'> f </ci><ci>x</ci></apply>";

        assertThat(editInMath(call, "?f(?x) -> -?f(?x)")).isEqualTo("<apply><minus/>" + call + "</apply>");
    }

    @Test
    void aCommentThatGoesWithAReplacedTermGetsAWarning() {
        editInMath("<apply><abs/><!-- gone --><apply><sin/><!-- kept --><ci>x</ci></apply></apply>", "abs(?x) -> -?x");

        assertThat(warnings).singleElement().asString().contains("<!-- gone -->");
    }

    @Test
    void anOperatorOfSbmlKeepsItsLabelWhenItsArgumentsChange() {
        String delay = SBML_3.formatted(
                "<apply><csymbol encoding='text' definitionURL='http://www.sbml.org/sbml/symbols/delay'> d </csymbol><ci>x</ci>%s</apply>");
        Rule rule = Phrasebook.builder().from(Dialect.SBML_INFIX).build().rule("delay(?x, ?t) -> delay(?x, -?t)");

        assertThat(edit(with().rule(rule).build(), delay.formatted("<ci>t</ci>").getBytes(UTF_8), PlacedFormula::expr))
                .asString(UTF_8)
                .isEqualTo(delay.formatted("<apply><minus/><ci>t</ci></apply>"));
    }

    @Test
    void anAnnotatedOperatorMayBeReplacedInASubset() {
        assertThat(edit(SBML_3.formatted("<apply><minus class='c'/><ci>a</ci><ci>b</ci></apply>"), "?a - b -> ?a - c"))
                .isEqualTo(SBML_3.formatted("<apply><minus/><ci>a</ci><ci>c</ci></apply>"));
    }

    @Test
    void aNeedlessApplyStaysAroundWhatChanges() {
        String wrapped = CELLML.formatted("<apply>%s</apply>");
        String before = wrapped.formatted("<apply><abs/><ci>x</ci></apply>");

        assertThat(edit(before, "abs(?x) -> -?x")).isEqualTo(wrapped.formatted("<apply><minus/><ci>x</ci></apply>"));
        assertThat(edit(before, "abs(?x) -> max(?x, y)")).contains("<math><apply><piecewise>");
        assertThat(warnings).allMatch(warning -> warning.contains("has no arguments"));
    }

    @Test
    void theNameOfAFunctionChangesWithinItsWrapper() {
        String call = "<apply><fn><!-- c --><ci>%s</ci></fn><ci>x</ci></apply>";

        assertThat(editInMath(call.formatted("f"), "f -> g")).isEqualTo(call.formatted("g"));
    }

    @Test
    void aRenamingIsHeldToTheNamesThatTheSubsetAllows() {
        assertThatThrownBy(() -> edit(SBML_3.formatted("<ci>x</ci>"), "x -> α"))
                .hasMessageContaining("does not allow the name 'α'");
    }

    @Test
    void aLambdaOfSbmlStaysAWholeFormula() {
        assertThatThrownBy(() ->
                        edit(SBML_2.formatted("<lambda><bvar><ci>x</ci></bvar><ci>x</ci></lambda>"), "?a -> 2 * ?a"))
                .hasMessageContaining("a lambda only as the whole definition");
    }

    @Test
    void aReplacedTermPassesOnItsIdUnlessItIsCopied() {
        String sine = "<apply xmlns:c='urn:c' c:id='s'><sin/><ci>x</ci></apply>";

        assertThat(editInMath(sine, "sin(?x) -> ?x")).isEqualTo("<ci c:id='s' xmlns:c=\"urn:c\">x</ci>");
        assertThat(editInMath("<apply id='s'><sin/><ci>x</ci></apply>", "sin(?x) -> -sin(?x)"))
                .isEqualTo("<apply><minus/><apply id='s'><sin/><ci>x</ci></apply></apply>");
        assertThat(editInMath("<apply><minus/><ci id='a'>a</ci><ci>b</ci></apply>", "?a - ?b -> ?b - ?a"))
                .isEqualTo("<apply><minus/><ci>b</ci><ci id='a'>a</ci></apply>");
    }

    @Test
    void aReferenceNeverLosesItsTarget() {
        String sum =
                "<OMOBJ><OMA><OMS cd='arith1' name='plus'/><OMA><OMV name='f'/><OMI id='i'>1</OMI></OMA><OMR href='#i'/></OMA></OMOBJ>";

        assertThat(Phrasebook.standard().read(edit(sum, "f(?x) -> 0")))
                .isEqualTo(Phrasebook.standard().parse("0 + 1"));
    }

    @Test
    void aVariableWithinAnAnnotationIsNotTakenForTheAnnotatedOne() {
        assertThat(editInMath("<ci type='T'>n</ci>", "T -> U"))
                .contains(">n</ci>")
                .doesNotContain("T");
    }

    @Test
    void aChangeUnderAnAnnotationGetsAWarning() {
        String parallel =
                "<semantics><mi>x</mi><annotation-xml encoding='MathML-Content'><ci>%s</ci></annotation-xml></semantics>";

        assertThat(editInMath(parallel.formatted("x"), "x -> y")).isEqualTo(parallel.formatted("y"));
        assertThat(warnings).singleElement().asString().contains("they are not updated");
    }

    @Test
    void aTermMayNotGoWhereTheSubsetAllowsOnlyAVariable() {
        String rate = SBML_3.formatted(
                "<apply><csymbol definitionURL='http://www.sbml.org/sbml/symbols/rateOf'/><ci>x</ci></apply>");

        assertThatThrownBy(() -> edit(rate, "x -> 2 * y"))
                .hasMessageContaining("only a variable as the argument of rateOf");
    }

    @Test
    void whatCannotBeChangedWhereItStandsIsRefused() {
        assertThatThrownBy(() -> edit("<!DOCTYPE d [<!ENTITY f '<ci>x</ci>'>]><d><math>&f;</math></d>", "x -> y"))
                .hasMessageContaining("comes from an entity");
        assertThatThrownBy(() -> edit("<math><share src='#s'/><ci id='s'>x</ci></math>", "x -> y"))
                .hasMessageContaining("an earlier formula shares a term of this one");
        assertThatThrownBy(() -> edit("x + 1", "x -> y")).hasMessageContaining("only an XML or HTML document");
    }

    @Test
    void whenKeepingGoingABadFormulaStaysAsItWas() {
        List<PhrasebookException> failures = new ArrayList<>();
        Phrasebook phrasebook = with("x -> y").keepGoing(failures::add).build();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        byte[] document = "<math><apply/><apply><plus/><ci>x</ci><ci>x</ci></apply><pi/></math>".getBytes(UTF_8);

        EditSummary summary = phrasebook.edit(new ByteArrayInputStream(document), "d", PlacedFormula::expr, out);

        assertThat(out.toString(UTF_8))
                .isEqualTo("<math><apply/><apply><plus/><ci>y</ci><ci>y</ci></apply><pi/></math>");
        assertThat(failures).hasSize(1);
        assertThat(summary).isEqualTo(new EditSummary(2, 1, 2));
    }

    @Test
    void aDeepFormulaIsEditedOnAnOrdinaryStack() {
        String markup = "<apply><sin/>".repeat(9000) + "%s" + "</apply>".repeat(9000);

        assertThat(editInMath(markup.formatted("<ci>x</ci>"), "x -> 1")).isEqualTo(markup.formatted("<cn>1</cn>"));
    }
}
