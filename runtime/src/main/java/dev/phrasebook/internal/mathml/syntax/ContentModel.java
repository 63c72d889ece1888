package dev.phrasebook.internal.mathml.syntax;

/** What an element holds, which says how it is parsed. */
enum ContentModel {
    /** Text, or nothing at all. */
    TEXT,
    /** Expressions and qualifiers. */
    EXPRESSIONS,
    /** The element is no Content MathML. */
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
