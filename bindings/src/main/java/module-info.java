import org.jspecify.annotations.NullMarked;

/** Formulas as fields of classes that Jakarta XML Binding or Jackson reads and writes. A program must also require the library that it uses. */
@NullMarked
module dev.phrasebook.bindings {
    requires transitive dev.phrasebook;

    // With "transitive", a program would need both libraries to compile.
    requires static com.fasterxml.jackson.databind;
    requires static jakarta.xml.bind;

    exports dev.phrasebook.jackson;
    exports dev.phrasebook.jaxb;
}
