package dev.phrasebook.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Dialect;
import dev.phrasebook.EditSummary;
import dev.phrasebook.Format;
import dev.phrasebook.Formula;
import dev.phrasebook.HostElement;
import dev.phrasebook.PlacedFormula;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.core.ReadingOptions;
import dev.phrasebook.internal.core.SourceMap;
import dev.phrasebook.internal.core.SourceRecorder;
import dev.phrasebook.internal.document.DocumentEditing;
import dev.phrasebook.internal.document.MarkupReaders;
import dev.phrasebook.internal.edit.FormulaEditor;
import dev.phrasebook.internal.edit.FormulaPlace;
import dev.phrasebook.internal.mathml.subset.MathmlSubset;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.objects.CompoundObjects;
import dev.phrasebook.internal.xml.XmlFormat;
import dev.phrasebook.model.Expr;
import dev.phrasebook.rewrite.RuleSet;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Implements {@code Phrasebook.edit} for one document. It applies the rules and the user's function to each formula,
 * chooses the format for new terms, and counts the changes.
 */
final class DocumentEditor implements DocumentEditing.Editor {
    private final Settings settings;
    private final InputContext context;
    private final SourceRecorder positions = new SourceRecorder();
    private final Function<? super PlacedFormula, ? extends Expr<?>> change;
    private final FormulaEditor editor;

    /** The formats for new terms, by the namespace of the root element. An input may be several documents in a row. */
    private final Map<String, FormulaEditor.Formats> formats = new HashMap<>();

    private long formulas;
    private long changedFormulas;
    private long replacedTerms;

    DocumentEditor(Settings settings, InputContext context, Function<? super PlacedFormula, ? extends Expr<?>> change) {
        this.settings = settings;
        this.context = context.recordingPositionsIn(positions);
        this.change = change;
        this.editor = new FormulaEditor(context);
    }

    /** Copies the document with its formulas edited. */
    EditSummary run(InputStream input, OutputStream output) {
        ReadingOptions options = new ReadingOptions(
                settings.dialect(),
                settings.conditions(),
                settings.lenient(),
                /* keepPresentation= */ true,
                /* keepEnclosing= */ true);
        DocumentEditing.run(input, new MarkupReaders(context, options), this, output);
        return new EditSummary(formulas, changedFormulas, replacedTerms);
    }

    @Override
    public void edit(FormulaSource.Found found, FormulaPlace place) {
        try {
            // Discard any positions that were recorded for a previous formula that failed.
            positions.take();
            Expr<?> read = found.conversion().get();
            SourceMap source = positions.take();
            // Presentation markup has no terms, and is left alone.
            if (!source.placements().isEmpty()) {
                edit(new FormulaEditor.Original(new Formula(read, found.position()), source, place), found.enclosing());
            }
        } catch (Fault fault) {
            settings.recover(fault.in(found.position(), settings.remedies()));
        }
    }

    private void edit(FormulaEditor.Original original, List<HostElement> enclosing) {
        formulas++;
        RuleSet.Result ruled = FormulaStreams.rewritten(original.formula().expr(), settings);
        PlacedFormula offered = new PlacedFormula(
                new Formula(ruled.formula(), original.formula().position()), enclosing);
        Expr<?> wanted =
                requireNonNull(change.apply(offered), "the function returned null; return the formula to keep it");
        String root = enclosing.isEmpty() ? "" : enclosing.get(0).namespace();
        int places = editor.edit(
                original,
                CompoundObjects.formula(wanted, settings.limits()),
                () -> formats.computeIfAbsent(root, this::formatsFor));
        if (places > 0) {
            changedFormulas++;
            boolean isByRulesAlone = wanted.equals(ruled.formula()) && ruled.replacements() > 0;
            replacedTerms += isByRulesAlone ? ruled.replacements() : places;
        }
    }

    /** Chooses the formats for new terms. An SBML or CellML document gets its own subset of MathML. */
    private FormulaEditor.Formats formatsFor(String rootNamespace) {
        XmlFormat mathml = MathmlSubset.ofRoot(rootNamespace)
                .map(subset -> Encoders.subset(subset, settings))
                .orElseGet(() ->
                        Encoders.xml(settings.dialect() == Dialect.MATHML2 ? Format.MATHML2 : Format.MATHML, settings));
        return new FormulaEditor.Formats(mathml, Encoders.xml(Format.OPENMATH, settings));
    }
}
