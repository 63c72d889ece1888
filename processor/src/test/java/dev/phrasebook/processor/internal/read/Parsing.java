package dev.phrasebook.processor.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.regex.Pattern;

/** Parses the XML of tests. They share one binder, because making one is slow. */
final class Parsing {
    static final XmlBinder BINDER = new XmlBinder();

    private static final Pattern TOKEN = Pattern.compile("[^\\s()]+|\\S");

    private Parsing() {}

    static <T> T bind(String xml, String root, Class<T> type) {
        RecordedFindings recorded = new RecordedFindings();
        Optional<T> content = BINDER.bind("file", xml.getBytes(UTF_8), root, type, recorded.findings());
        assertThat(recorded.messages()).isEmpty();
        return content.orElseThrow();
    }

    /** Returns the {@code <Example>} with the given content. */
    static Xml.ObjectContainer example(String content) {
        String xml = "<CD><CDDefinition><Example>" + content + "</Example></CDDefinition></CD>";
        return bind(xml, "CD", Xml.Dictionary.class).symbols.get(0).examples.get(0);
    }

    static OpenMathElement element(String xml) {
        return new OpenMathElement(example(xml).objects().get(0));
    }

    /**
     * Parses a type such as {@code (mapsto (nary Set) Boolean)}. A name in lower case, or after {@code sts.}, is a
     * symbol of {@code sts}. A capitalized name, or one after {@code $}, is a type variable.
     */
    static OpenMathElement type(String type) {
        return element(TOKEN.matcher(type).replaceAll(token -> switch (token.group()) {
            case "(" -> "<OMA>";
            case ")" -> "</OMA>";
            default ->
                token.group().matches("[a-z].*")
                        ? "<OMS cd='sts' name='" + token.group().replace("sts.", "") + "'/>"
                        : "<OMV name='" + token.group().replace("$", "") + "'/>";
        }));
    }
}
