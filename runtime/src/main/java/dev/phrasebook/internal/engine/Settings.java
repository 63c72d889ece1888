package dev.phrasebook.internal.engine;

import dev.phrasebook.Conditions;
import dev.phrasebook.Diagnostic;
import dev.phrasebook.Dialect;
import dev.phrasebook.Formula;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.ReadingListener;
import dev.phrasebook.cd.conversion.Conversion;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.core.ReadingOptions;
import dev.phrasebook.internal.core.ValueStyle;
import dev.phrasebook.internal.infix.InfixDialect;
import dev.phrasebook.internal.infix.InfixSyntax;
import dev.phrasebook.internal.infix.OwnNames;
import dev.phrasebook.internal.infix.QualifiedNames;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.internal.notation.PhraseFactory;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.rewrite.Pattern;
import dev.phrasebook.rewrite.Rule;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.immutables.value.Value;

/** The options of a {@code Phrasebook}. Each is documented at its method in {@code Phrasebook.Builder}. */
@Value.Immutable
@ValueStyle
public abstract class Settings {
    /** Each option has its default until it is set. */
    public static final class Builder extends ImmutableSettings.Builder {}

    Settings() {}

    @Value.Default
    public Dialect dialect() {
        return Dialect.AUTO;
    }

    @Value.Default
    Conditions conditions() {
        return Conditions.STANDARD;
    }

    @Value.Default
    boolean lenient() {
        return false;
    }

    @Value.Default
    boolean keepPresentation() {
        return false;
    }

    @Value.Default
    boolean stripAnnotations() {
        return false;
    }

    @Value.Default
    boolean pretty() {
        return false;
    }

    @Value.Default
    boolean share() {
        return false;
    }

    @Value.Default
    boolean enclosingElements() {
        return true;
    }

    @Value.Default
    boolean distrib() {
        return false;
    }

    @Value.Default
    public Limits limits() {
        return Limits.STANDARD;
    }

    @Value.Default
    Remedies remedies() {
        return Remedies.METHODS;
    }

    @Value.Default
    Consumer<Diagnostic> warnings() {
        return UsersCode.LOG_WARNINGS;
    }

    /** The handler that was given to {@code keepGoing}. If it is empty, failures are thrown. */
    abstract Optional<Consumer<PhrasebookException>> failures();

    abstract Optional<ReadingListener> readingListener();

    abstract List<ContentDictionary> dictionaries();

    /** The names of the dictionaries and symbols to replace by their definitions on reading. */
    abstract Set<String> expanded();

    /** The rules to apply on reading, after expanding. */
    abstract List<Rule> rules();

    @Value.Default
    boolean repeatRules() {
        return false;
    }

    /** The variables to differentiate by on reading, after the rules. */
    abstract List<String> derivatives();

    /** The pattern that was given to {@code find}, whose matches are read instead of whole formulas. */
    abstract Optional<Pattern<?>> searchPattern();

    abstract Set<String> ownVariables();

    abstract Set<String> ownFunctions();

    abstract List<Function<Expr<?>, Optional<Expr<?>>>> mathmlForms();

    abstract List<Function<Expr<?>, Optional<PhraseFactory>>> notations();

    @Value.Derived
    ExpandedSymbols expandedSymbols() {
        return new ExpandedSymbols(expanded(), dictionaries(), limits(), remedies());
    }

    @Value.Derived
    AppliedRules appliedRules() {
        return new AppliedRules(rules(), repeatRules(), limits());
    }

    /** The context for reading an input of this name. */
    InputContext contextFor(String name) {
        return new InputContext(name, limits(), remedies(), warnings());
    }

    ReadingOptions reading(boolean keepEnclosing) {
        return new ReadingOptions(dialect(), conditions(), lenient(), keepPresentation(), keepEnclosing);
    }

    /** The syntax for reading infix. It is libSBML's only if that dialect was chosen. */
    InfixSyntax infixSyntax() {
        return new InfixSyntax(
                dialect() == Dialect.SBML_INFIX ? sbmlInfix() : InfixDialect.COMMON,
                new QualifiedNames(dictionaries()),
                new OwnNames(ownVariables(), ownFunctions()));
    }

    InfixDialect sbmlInfix() {
        return distrib() ? InfixDialect.SBML_DISTRIB : InfixDialect.SBML;
    }

    /** Throws the failure, or under {@code keepGoing} reports it and returns the placeholder for the failed formula. */
    Formula recover(PhrasebookException failure) {
        failures().orElseThrow(() -> failure).accept(failure);
        StringBuilder message = new StringBuilder();
        // The placeholder must be writable in every format, whatever the message quotes.
        String.valueOf(failure.getMessage())
                .codePoints()
                .limit(limits().tokenLength() / 2)
                .forEach(c -> message.appendCodePoint(XmlSyntax.isCharacter(c) ? c : '?'));
        return new Formula(Conversion.failed(Literals.string(message.toString())), failure.position());
    }
}
