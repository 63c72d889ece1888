package dev.phrasebook.internal.mathml.syntax;

import org.jspecify.annotations.Nullable;

/** A term that stands elsewhere: {@code <share src="#t1"/>}. See "Structure Sharing" in chapter 4 of MathML 4. */
public record Share(Tag tag) implements ContentNode {
    /** Where the term is, if the element says. Files spell the attribute {@code src} or {@code href}. */
    public @Nullable String address() {
        String source = tag.attribute("src");
        return source == null ? tag.attribute("href") : source;
    }

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitShare(this);
    }
}
