import org.jspecify.annotations.NullMarked;

/**
 * Lets Jakarta XML Binding (JAXB) and Jackson read and write formulas as fields of your classes. Both libraries are
 * optional, so your module must also require the one that it uses.
 */
@NullMarked
module dev.phrasebook.bindings {
    requires transitive dev.phrasebook;

    // With "transitive", a program would need both libraries to compile.
    requires static com.fasterxml.jackson.databind;
    requires static jakarta.xml.bind;

    exports dev.phrasebook.jackson;
    exports dev.phrasebook.jaxb;
}
