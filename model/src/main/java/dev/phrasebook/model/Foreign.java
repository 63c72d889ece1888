package dev.phrasebook.model;

import java.util.List;

/**
 * Text or XML that is not OpenMath, such as the LaTeX or Presentation MathML for a formula. In OpenMath's XML it is
 * {@code <OMFOREIGN>}. Within another object, it may only be a value in an {@link Attribution} or an argument of an
 * {@link ErrorObject}.
 *
 * <pre>{@code
 * Variables.numeric("alpha").with(Altenc.LATEX_ENCODING, Foreign.of("application/x-tex", "\\alpha"));
 * }</pre>
 */
public final class Foreign extends Expr<Sort> {
    private final String encoding;
    private final List<Markup> content;

    private Foreign(String encoding, List<Markup> content) {
        super(encoding.hashCode() * 31 + content.hashCode());
        this.encoding = encoding;
        this.content = content;
    }

    /**
     * Makes foreign content that is plain text.
     *
     * @param encoding the format of the text, such as a media type, or the empty string if it is not stated
     */
    public static Foreign of(String encoding, String text) {
        return of(encoding, List.of(new Markup.Text(text)));
    }

    /**
     * Makes foreign content from XML elements and text. Adjacent pieces of text are joined. White space that is only
     * indentation is dropped: before the first element, after the last, and between elements of MathML or OpenMath.
     *
     * @param encoding the format of the content, such as a media type, or the empty string if it is not stated
     * @throws IllegalArgumentException if the start and end tags are not balanced
     */
    public static Foreign of(String encoding, List<? extends Markup> content) {
        return new Foreign(encoding, MarkupLayout.normalize(content));
    }

    /** Returns the format of the content, such as a media type, or the empty string if it is not stated. */
    public String encoding() {
        return encoding;
    }

    /** Returns the start tags, end tags and text, in document order. */
    public List<Markup> content() {
        return content;
    }

    /** Returns whether the content has an XML element, and is not only text. */
    public boolean hasElements() {
        return content.size() > 1;
    }

    /** Returns all the text of the content, without its tags. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (Markup step : content) {
            if (step instanceof Markup.Text part) {
                text.append(part.text());
            }
        }
        return text.toString();
    }

    @Override
    public <R> R accept(ExprVisitor<R> visitor) {
        return visitor.visitForeign(this);
    }

    @Override
    boolean matchesShallowly(Expr<?> other) {
        return other instanceof Foreign that && encoding.equals(that.encoding) && content.equals(that.content);
    }

    /** Throws if a child is foreign content. The message names its place, such as "a binder". */
    static void requireNotForeign(Expr<?> part, String place) {
        if (part instanceof Foreign) {
            throw new IllegalArgumentException(
                    "foreign content cannot be " + place + "; it belongs in an attribute or an error");
        }
    }
}
