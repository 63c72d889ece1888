package dev.phrasebook.processor.internal.read;

import dev.phrasebook.processor.internal.declared.SortName;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds misspelt names in a signature. Unreported, a misspelt type would give an unknown sort, and a misspelt
 * {@code nary} an operator with one argument.
 */
final class SignatureTypos {
    private static final List<String> CONSTRUCTORS = List.of("mapsto", "nary", "nassoc", "structure");
    private static final List<String> SYMBOLS_OF_STS = Stream.concat(
                    CONSTRUCTORS.stream(),
                    Stream.of(
                            "type", "error", "binder", "attribution", "Object", "NumericalValue", "SetNumericalValue"))
            .toList();

    private SignatureTypos() {}

    /**
     * Reports each suspect name once. A misspelt symbol of the dictionary {@code sts} goes to {@code flaws}. Anything
     * else goes to {@code notes}, since a type variable may have any name.
     */
    static void report(OpenMathElement type, Consumer<String> flaws, Consumer<String> notes) {
        Set<OpenMathElement> heads = type.all()
                .filter(term -> term.kind().equals("OMA"))
                .map(term -> term.children().get(0))
                .collect(Collectors.toSet());
        Set<String> reported = new HashSet<>();
        for (OpenMathElement term :
                type.all().filter(one -> !one.name().isEmpty()).toList()) {
            String name = term.name();
            boolean isHead = heads.contains(term);
            if (term.kind().equals("OMS")
                    && term.cd().equals("sts")
                    && !SYMBOLS_OF_STS.contains(name)
                    && SortMapping.of(term) == SortName.UNKNOWN) {
                Optional<String> meant = Suggestions.nearest(name, SYMBOLS_OF_STS);
                if (reported.add(name)) {
                    (meant.isPresent() ? flaws : notes)
                            .accept("uses '" + name + "', which sts does not define"
                                    + meant.map(near -> "; did you mean " + near + "?")
                                            .orElse(""));
                }
            } else if (isHead && CONSTRUCTORS.stream().noneMatch(term::is)) {
                Suggestions.nearest(name, CONSTRUCTORS)
                        .filter(near -> reported.add(name))
                        .ifPresent(near -> notes.accept(
                                "applies '" + name + "', which means nothing here; did you mean <OMS cd=\"sts\" name=\""
                                        + near + "\"/>?"));
            } else if (!isHead && SortMapping.of(term) == SortName.UNKNOWN && !SYMBOLS_OF_STS.contains(name)) {
                Suggestions.nearest(name, SortMapping.USUAL_NAMES)
                        .filter(near -> reported.add(name))
                        .ifPresent(near -> notes.accept(
                                "has the type '" + name + "', which takes anything; did you mean " + near + "?"));
            }
        }
    }
}
