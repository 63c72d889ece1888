package dev.phrasebook.internal.notation.symbols;

import dev.phrasebook.cd.mathmlattr.Class;
import dev.phrasebook.cd.mathmlattr.DefinitionURL;
import dev.phrasebook.cd.mathmlattr.Foreign;
import dev.phrasebook.cd.mathmlattr.ForeignAttribute;
import dev.phrasebook.cd.mathmlattr.MathmlattrVisitor;
import dev.phrasebook.cd.mathmlattr.Other;
import dev.phrasebook.cd.mathmlattr.Style;
import dev.phrasebook.internal.notation.Phrase;
import dev.phrasebook.internal.notation.Typesetter;

/** The notation of the symbols of {@code mathmlattr}. */
record MathmlattrNotation(Typesetter setter) implements MathmlattrVisitor<Phrase> {
    @Override
    public Phrase visitClass(Class node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitStyle(Style node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitDefinitionURL(DefinitionURL node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitOther(Other node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitForeign(Foreign node) {
        return setter.named(node);
    }

    @Override
    public Phrase visitForeignAttribute(ForeignAttribute node) {
        return setter.named(node);
    }
}
