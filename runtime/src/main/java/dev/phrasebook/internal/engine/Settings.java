package dev.phrasebook.internal.engine;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Dialect;
import dev.phrasebook.Formula;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.cd.conversion.Conversion;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.core.ReadingOptions;
import dev.phrasebook.internal.infix.InfixDialect;
import dev.phrasebook.internal.infix.InfixSyntax;
import dev.phrasebook.internal.notation.UserNotations;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The options of a {@code Phrasebook}, whose builder describes each. */
public record Settings(
        ReadingOptions reading,
        boolean stripAnnotations,
        boolean pretty,
        boolean share,
        Limits limits,
        Consumer<Diagnostic> warnings,
        @Nullable Consumer<PhrasebookException> failures,
        List<ContentDictionary> dictionaries,
        List<Function<Expr<?>, Optional<Expr<?>>>> mathmlForms,
        UserNotations notations) {

    public static final Consumer<Diagnostic> LOG_WARNINGS = UsersCode.handler(Settings::log);

    private static void log(Diagnostic warning) {
        System.getLogger("dev.phrasebook").log(System.Logger.Level.WARNING, warning);
    }

    /** How infix is read: in libSBML's dialect only if that was chosen. */
    InfixSyntax infixSyntax() {
        return new InfixSyntax(
                reading.dialect() == Dialect.SBML_INFIX ? InfixDialect.SBML : InfixDialect.COMMON, dictionaries);
    }

    /** Throws a failure, or when keeping going reports it and gives the object that takes the formula's place. */
    Formula recover(PhrasebookException failure) {
        if (failures == null) {
            throw failure;
        }
        failures.accept(failure);
        StringBuilder message = new StringBuilder();
        // The placeholder must be writable in every format, whatever the message quotes.
        String.valueOf(failure.getMessage())
                .codePoints()
                .limit(limits.tokenLength() / 2)
                .forEach(c -> message.appendCodePoint(XmlSyntax.isCharacter(c) ? c : '?'));
        return new Formula(Conversion.failed(Literals.string(message.toString())), failure.position());
    }
}
