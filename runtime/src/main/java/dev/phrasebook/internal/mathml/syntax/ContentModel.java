package dev.phrasebook.internal.mathml.syntax;

/** The kind of content that an element may have, which decides how it is parsed. */
enum ContentModel {
    /** Text, or nothing at all. */
    TEXT,
    /** Expressions and qualifiers. */
    EXPRESSIONS,
    /** Anything: the element is not Content MathML. */
    OTHER_MARKUP;

    static ContentModel of(String name) {
        StructuralElement structural = StructuralElement.named(name);
        if (structural != null) {
            return switch (structural) {
                case CI, CN, CSYMBOL, CS, CBYTES, SHARE, TENDSTO -> TEXT;
                default -> EXPRESSIONS;
            };
        }
        Operator operator = ElementTable.named(name);
        return operator == null ? OTHER_MARKUP : operator.isContainer() ? EXPRESSIONS : TEXT;
    }
}
