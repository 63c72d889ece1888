package dev.phrasebook.internal.mathml.syntax;

import java.util.List;

/** A qualifier other than {@link Bvar}: {@code <lowlimit>1</lowlimit>}. See "Qualifiers" in chapter 4 of MathML 4. */
public record Qualifier(Tag tag, StructuralElement kind, List<ContentNode> parts) implements ContentNode {
    public static Qualifier of(StructuralElement kind, ContentNode content) {
        return new Qualifier(new Tag(kind), kind, List.of(content));
    }

    /** Returns the qualifier's only child. Throws a fault if it does not have exactly one. */
    public ContentNode content() {
        if (parts.size() != 1) {
            throw tag.notOneChild(parts.size());
        }
        return parts.get(0);
    }

    @Override
    public List<ContentNode> children() {
        return parts;
    }

    @Override
    public <R> R accept(ContentVisitor<R> visitor) {
        return visitor.visitQualifier(this);
    }
}
