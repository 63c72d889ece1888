package dev.phrasebook.processor.internal.read;

import static dev.phrasebook.processor.internal.read.Xml.ObjectContainer.DEFINING;

import dev.phrasebook.processor.internal.declared.CdSymbol;
import dev.phrasebook.processor.internal.declared.ImmutableCdSymbol;
import dev.phrasebook.processor.internal.declared.Parameter;
import dev.phrasebook.processor.internal.declared.Shape;
import dev.phrasebook.processor.internal.declared.SortName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a {@link CdSymbol} from a symbol's {@code <CDDefinition>} and its type in the signature file. */
final class SymbolReader {
    private static final String ARGUMENT_NAMES = "arguments:";
    private static final String JAVA_NAME = "java-name:";
    private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth", "fifth", "sixth");
    private static final Map<String, Shape> SHAPE_OF_ROLE = Map.of(
            "application", Shape.OPERATOR,
            "binder", Shape.BINDER,
            "error", Shape.ERROR,
            "constant", Shape.CONSTANT,
            "attribution", Shape.KEY,
            "semantic-attribution", Shape.KEY);

    private final Xml.Symbol symbol;
    private final Consumer<String> symbolFlaws;
    private final Consumer<String> symbolNotes;
    private final Consumer<String> mildFlaws;
    private final Consumer<String> signatureFlaws;

    SymbolReader(
            Xml.Symbol symbol,
            Consumer<String> symbolFlaws,
            Consumer<String> symbolNotes,
            Consumer<String> mildFlaws,
            Consumer<String> signatureFlaws) {
        this.mildFlaws = mildFlaws;
        this.symbolNotes = symbolNotes;
        this.symbol = symbol;
        this.symbolFlaws = symbolFlaws;
        this.signatureFlaws = signatureFlaws;
    }

    /** Reads the symbol. If the type is null or unusable, an operator takes any arguments and a binder any body. */
    CdSymbol read(@Nullable OpenMathElement type) {
        String role = role();
        Shape shape = SHAPE_OF_ROLE.getOrDefault(role, type == null ? Shape.OPERATOR : shapeOf(type));
        ImmutableCdSymbol.Builder declared = ImmutableCdSymbol.builder()
                .name(symbol.name.strip())
                .role(role)
                .paragraphs(paragraphs(symbol.description))
                .properties(symbol.propertiesInWords.stream()
                        .map(DictionaryReader::oneLine)
                        .filter(claim -> !claim.isEmpty())
                        .toList())
                .formalProperties(
                        symbol.properties.stream().map(StatementReader::read).toList())
                .examples(symbol.examples.stream().map(StatementReader::read).toList())
                .pinnedName(pinnedName())
                .line(symbol.line)
                .shape(shape);
        checkComments(type != null);
        symbol.properties.forEach(this::checkPropertyKind);
        if (shape == Shape.CONSTANT || shape == Shape.KEY) {
            return declared.result(type == null ? SortName.UNKNOWN : SortMapping.of(type))
                    .build();
        }
        if (type == null || !checkUsable(type, shape)) {
            Parameter anything = shape == Shape.BINDER
                    ? new Parameter("body", SortName.UNKNOWN, false)
                    : new Parameter("operands", SortName.UNKNOWN, true);
            return declared.addParameters(anything).result(SortName.UNKNOWN).build();
        }
        List<OpenMathElement> types = type.arguments();
        List<OpenMathElement> arguments = types.subList(0, types.size() - 1);
        List<String> names = shape == Shape.BINDER ? List.of("body") : argumentNames(arguments);
        for (int i = 0; i < arguments.size(); i++) {
            OpenMathElement argument = arguments.get(i);
            boolean repeated = isRepeated(argument);
            declared.addParameters(new Parameter(
                    names.get(i), SortMapping.of(repeated ? argument.arguments().get(0) : argument), repeated));
        }
        return declared.result(SortMapping.of(types.get(arguments.size()))).build();
    }

    /** Returns the symbol's role. An unknown role gets a warning, and counts as none. */
    private String role() {
        String role = symbol.role.strip();
        if (role.isEmpty() || SHAPE_OF_ROLE.containsKey(role)) {
            return role;
        }
        symbolFlaws.accept("has the unknown role '" + role + "', which is ignored"
                + Suggestions.didYouMean(
                        role, SHAPE_OF_ROLE.keySet(), "use one of " + new TreeSet<>(SHAPE_OF_ROLE.keySet())));
        return "";
    }

    private static List<String> paragraphs(String text) {
        return Stream.of(text.split("\\n\\s*\\n"))
                .map(DictionaryReader::oneLine)
                .filter(paragraph -> !paragraph.isEmpty())
                .toList();
    }

    /** Reports an {@code <FMP>} whose {@code kind} looks like a misspelling of {@code defining}. */
    private void checkPropertyKind(Xml.ObjectContainer property) {
        String kind = property.kind.strip();
        if (!property.isDefining()
                && Suggestions.nearest(kind, List.of(DEFINING, "definition")).isPresent()) {
            mildFlaws.accept(
                    "has an FMP of the kind '" + kind + "', which defines nothing; did you mean '" + DEFINING + "'?");
        }
    }

    /** Returns the name in the first {@code java-name:} comment, if it is a valid identifier. */
    private Optional<String> pinnedName() {
        Optional<String> name = afterLabel(JAVA_NAME).stream().findFirst();
        if (name.isPresent() && !name.get().matches("[A-Za-z_][A-Za-z0-9_]*")) {
            mildFlaws.accept(
                    "pins the Java name '" + name.get() + "', which is ignored; use ASCII letters, digits and _");
            return Optional.empty();
        }
        return name;
    }

    /** Returns the text after the label, for each comment that starts with it. */
    private List<String> afterLabel(String label) {
        return symbol.comments.stream()
                .map(String::strip)
                .filter(comment -> comment.startsWith(label))
                .map(comment -> comment.substring(label.length()).strip())
                .toList();
    }

    /** Reports misspelt labels in comments, and argument names that are unused for lack of a signature. */
    private void checkComments(boolean hasSignature) {
        for (String comment : symbol.comments) {
            String label = comment.strip().substring(0, comment.strip().indexOf(':') + 1);
            if (label.equals(ARGUMENT_NAMES) && !hasSignature) {
                symbolNotes.accept(
                        "has argument names but no signature, so they are not used; give it one in the .sts file");
            }
            Suggestions.nearest(label, List.of(ARGUMENT_NAMES, JAVA_NAME))
                    .filter(meant -> !meant.equals(label))
                    .ifPresent(meant -> symbolNotes.accept(
                            "has a comment that starts with '" + label + "'; did you mean '" + meant + "'?"));
        }
    }

    /** Infers the shape from the type, for a symbol that has no role. */
    private static Shape shapeOf(OpenMathElement type) {
        if (type.applies("mapsto")) {
            return type.children().get(type.children().size() - 1).is("error") ? Shape.ERROR : Shape.OPERATOR;
        }
        if (type.is("binder")) {
            return Shape.BINDER;
        }
        if (type.is("attribution")) {
            return Shape.KEY;
        }
        return type.kind().equals("OMA") && !type.applies("structure") ? Shape.OPERATOR : Shape.CONSTANT;
    }

    /**
     * Whether the type is a {@code mapsto} from which parameters can be read. If not, it warns, except for a binder and
     * for the plain type {@code error}.
     */
    private boolean checkUsable(OpenMathElement type, Shape shape) {
        if (shape == Shape.BINDER) {
            return type.applies("mapsto")
                    && type.arguments().size() == 2
                    && !isRepeated(type.arguments().get(0));
        }
        if (!type.applies("mapsto")) {
            if (!type.is("error")) {
                signatureFlaws.accept("is ignored; make it an application of sts.mapsto");
            }
            return false;
        }
        List<OpenMathElement> types = type.arguments();
        if (isRepeated(types.get(types.size() - 1))
                || types.stream().filter(SymbolReader::isRepeated).count() > 1) {
            signatureFlaws.accept("is ignored; give it a single result, and at most one nary or nassoc argument");
            return false;
        }
        return true;
    }

    private static boolean isRepeated(OpenMathElement type) {
        return type.applies("nary") || type.applies("nassoc");
    }

    /**
     * Returns the names from an {@code arguments:} comment, or else defaults such as {@code first} and {@code second}.
     */
    private List<String> argumentNames(List<OpenMathElement> arguments) {
        for (String listed : afterLabel(ARGUMENT_NAMES)) {
            List<String> names = List.of(listed.split("[\\s,]+", -1));
            if (names.size() == arguments.size() && names.stream().allMatch(name -> name.matches("[\\p{L}\\d_-]+"))) {
                return names;
            }
            symbolFlaws.accept("has argument names that do not fit its signature; give " + arguments.size()
                    + ", with commas between");
        }
        List<String> names = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            if (isRepeated(arguments.get(i))) {
                names.add("operands");
            } else if (arguments.size() == 1) {
                names.add("operand");
            } else {
                names.add(i < ORDINALS.size() ? ORDINALS.get(i) : "operand" + (i + 1));
            }
        }
        return names;
    }
}
