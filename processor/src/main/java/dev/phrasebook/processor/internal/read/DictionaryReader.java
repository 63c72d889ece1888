package dev.phrasebook.processor.internal.read;

import static dev.phrasebook.processor.internal.formula.Tree.Symbol.STANDARD_BASE;
import static java.util.Objects.requireNonNull;

import dev.phrasebook.processor.internal.declared.Cd;
import dev.phrasebook.processor.internal.declared.CdSymbol;
import dev.phrasebook.processor.internal.declared.ImmutableCd;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a {@link Cd} from the XML of a dictionary and its signatures, and warns of mistakes in either. */
final class DictionaryReader {

    private final String file;
    private final Xml.Dictionary dictionary;
    private final String signatureFile;
    private final List<Xml.ObjectContainer> signatures;
    private final Findings findings;

    DictionaryReader(
            String file,
            Xml.Dictionary dictionary,
            String signatureFile,
            List<Xml.ObjectContainer> signatures,
            Findings findings) {
        this.file = file;
        this.dictionary = dictionary;
        this.signatureFile = signatureFile;
        this.signatures = signatures;
        this.findings = findings;
    }

    static String oneLine(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }

    static String baseOf(Xml.Dictionary dictionary) {
        return dictionary.base.isBlank() ? STANDARD_BASE : dictionary.base.strip();
    }

    Cd read() {
        if (dictionary.base.isBlank()) {
            findings.note(
                    file,
                    dictionary.line,
                    "the dictionary has no <CDBase>, so its symbols pass for the OpenMath Society's, under "
                            + STANDARD_BASE + "; add one with a URI of your own");
        }
        Map<String, Xml.ObjectContainer> unused = new LinkedHashMap<>();
        for (Xml.ObjectContainer signature : signatures) {
            if (unused.putIfAbsent(signature.name.strip(), signature) != null) {
                signatureFlaw(signature, "is given twice; remove one. The first is used");
            }
        }
        Map<String, CdSymbol> symbols = new LinkedHashMap<>();
        for (Xml.Symbol symbol : dictionary.symbols) {
            String name = symbol.name.strip();
            if (name.isEmpty()) {
                findings.warning(file, symbol.line, "this definition is skipped; give it a <Name>");
            } else if (symbols.containsKey(name)) {
                symbolFlaw(symbol, "is a duplicate; remove or rename one definition. The first is used");
            } else {
                symbols.put(name, define(symbol, unused.remove(name)));
            }
        }
        unused.values()
                .forEach(signature -> signatureFlaw(
                        signature,
                        "belongs to no symbol of " + file
                                + Suggestions.didYouMean(
                                        signature.name.strip(), symbols.keySet(), "remove it or correct its name")));
        dictionary.symbols.forEach(symbol -> checkExamples(symbol, symbols.keySet()));
        return ImmutableCd.builder()
                .name(dictionary.name.strip())
                .base(baseOf(dictionary))
                .description(oneLine(dictionary.description))
                .file(file)
                .symbols(symbols.values())
                .build();
    }

    private CdSymbol define(Xml.Symbol symbol, Xml.@Nullable ObjectContainer signature) {
        SymbolReader reader = new SymbolReader(
                symbol,
                flaw -> symbolFlaw(symbol, flaw),
                note -> findings.note(file, symbol.line, "the symbol '" + symbol.name.strip() + "' " + note),
                flaw -> findings.mildWarning(file, symbol.line, "the symbol '" + symbol.name.strip() + "' " + flaw),
                flaw -> signatureFlaw(requireNonNull(signature), flaw));
        return reader.read(signature == null ? null : typeIn(signature));
    }

    /** Returns the type inside a {@code <Signature>}, or warns and returns null if it is missing or malformed. */
    private @Nullable OpenMathElement typeIn(Xml.ObjectContainer signature) {
        if (signature.objects().isEmpty()) {
            signatureFlaw(signature, "is empty; put an <OMOBJ> in it");
            return null;
        }
        OpenMathElement object = new OpenMathElement(signature.objects().get(0));
        Optional<String> flaw = object.flaw();
        if (flaw.isPresent()) {
            signatureFlaw(signature, "is ignored until it is mended: " + flaw.get());
            return null;
        }
        SignatureTypos.report(
                object,
                typo -> signatureFlaw(signature, typo),
                note -> findings.note(signatureFile, signature.line, about(signature) + note));
        return object.kind().equals("OMOBJ") ? object.children().get(0) : object;
    }

    /**
     * Warns of examples and formal properties that are malformed, or use a symbol that this dictionary lacks. Defining
     * properties are skipped: {@code DefinitionChecker} checks those later, with only a mild warning.
     */
    private void checkExamples(Xml.Symbol symbol, Set<String> defined) {
        Stream.concat(symbol.examples.stream(), symbol.properties.stream().filter(property -> !property.isDefining()))
                .forEach(example -> example.objects().stream()
                        .map(OpenMathElement::new)
                        .filter(object -> object.kind().equals("OMOBJ"))
                        .flatMap(object -> object.flaw().or(() -> undefinedSymbol(object, defined)).stream())
                        .forEach(flaw -> findings.warning(
                                file, example.line, "mend this example of " + symbol.name.strip() + ": " + flaw)));
    }

    private Optional<String> undefinedSymbol(OpenMathElement object, Set<String> defined) {
        return object.all()
                .filter(term -> term.kind().equals("OMS") && term.cd().equals(dictionary.name.strip()))
                .filter(term -> !defined.contains(term.name()))
                .map(term -> "the dictionary defines no '" + term.name() + "'")
                .findFirst();
    }

    private void symbolFlaw(Xml.Symbol symbol, String flaw) {
        findings.warning(file, symbol.line, "the symbol '" + symbol.name.strip() + "' " + flaw);
    }

    private void signatureFlaw(Xml.ObjectContainer signature, String flaw) {
        findings.warning(signatureFile, signature.line, about(signature) + flaw);
    }

    private static String about(Xml.ObjectContainer signature) {
        return "the signature of '" + signature.name.strip() + "' ";
    }
}
