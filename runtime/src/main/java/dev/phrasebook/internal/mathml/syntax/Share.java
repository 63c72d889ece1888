package dev.phrasebook.internal.mathml.syntax;

import org.jspecify.annotations.Nullable;

/** A reference to a term elsewhere: {@code <share src="#t1"/>}. See "Structure Sharing" in chapter 4 of MathML 4. */
public record Share(Tag tag) implements ContentNode {
    /**
     * Returns the attribute {@code src}, or else {@code href}, since files use both. Returns null if there is neither.
     */
    public @Nullable String address() {
        String source = tag.attribute("src");
        return source == null ? tag.attribute("href") : source;
    }

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitShare(this);
    }
}
