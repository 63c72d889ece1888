import org.jspecify.annotations.NullMarked;

/** An annotation processor that generates typed Java classes from OpenMath content dictionaries. */
@NullMarked
@SuppressWarnings("module") // The others are built later.
module dev.phrasebook.processor {
    requires static org.immutables.value.annotations;
    requires static transitive org.jspecify;
    requires com.palantir.javapoet;
    requires jakarta.xml.bind;
    requires java.compiler;
    requires org.apache.commons.text;

    exports dev.phrasebook.processor;
    exports dev.phrasebook.processor.internal to
            dev.phrasebook.model,
            dev.phrasebook.literals;
    exports dev.phrasebook.processor.internal.names to
            dev.phrasebook.literals;

    opens dev.phrasebook.processor.internal.read to
            jakarta.xml.bind;

    provides javax.annotation.processing.Processor with
            dev.phrasebook.processor.internal.DictionaryProcessor;
}
