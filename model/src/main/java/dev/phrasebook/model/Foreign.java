package dev.phrasebook.model;

import java.util.List;

/**
 * Content that is not OpenMath, such as LaTeX or Presentation MathML: {@code <OMFOREIGN>}. It stands
 * only as the value of an attribute or a detail of an error.
 */
public final class Foreign extends Expr<Sort> {
    private final String encoding;
    private final List<Markup> content;

    private Foreign(String encoding, List<Markup> content) {
        super(encoding.hashCode() * 31 + content.hashCode());
        this.encoding = encoding;
        this.content = content;
    }

    /** Plain text. An empty encoding stands for none. */
    public static Foreign of(String encoding, String text) {
        return of(encoding, List.of(new Markup.Text(text)));
    }

    /**
     * Text and elements. White space that only lays out the elements is dropped.
     *
     * @throws IllegalArgumentException if start and end tags do not pair up
     */
    public static Foreign of(String encoding, List<? extends Markup> content) {
        return new Foreign(encoding, MarkupLayout.normalize(content));
    }

    /** What the content is written in, or empty if that is not stated. */
    public String encoding() {
        return encoding;
    }

    public List<Markup> content() {
        return content;
    }

    /** Whether the content holds any element. */
    public boolean hasElements() {
        return content.size() > 1;
    }

    /** All the text of the content, without its tags. */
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

    static void requireNotForeign(Expr<?> part, String place) {
        if (part instanceof Foreign) {
            throw new IllegalArgumentException(
                    "foreign content cannot be " + place + "; it belongs in an attribute or an error");
        }
    }
}
