package dev.phrasebook.internal.document;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DocumentType;

/**
 * Decides whether an entity reference outside any formula can be ignored, when the caller's parser has not expanded it.
 * It cannot if the entity might contain a formula, which we would silently miss.
 */
final class UnexpandedEntities {
    /**
     * Matches markup, a reference that could expand to markup, or a URL, which the JDK gives as the text of an external
     * entity.
     */
    private static final Pattern NO_PLAIN_TEXT =
            Pattern.compile("<|&(?!(amp|lt|gt|quot|apos);|#)|&#(0*(38|60)|x0*(26|3[cC]));|^(file|jar|https?):");

    private UnexpandedEntities() {}

    /**
     * Whether the entity cannot contain a formula. If its text is unknown (null), only HTML's named characters, such as
     * {@code nbsp}, are harmless.
     */
    static boolean isHarmless(String name, @Nullable String text) {
        return text == null
                ? org.jsoup.nodes.Entities.isNamedEntity(name)
                : !NO_PLAIN_TEXT.matcher(text).find();
    }

    /**
     * Whether an entity of a DOM cannot contain a formula. A DOM has an entity's text only in the source of the
     * internal subset, so it is looked up there.
     */
    static boolean isHarmless(String name, @Nullable DocumentType doctype) {
        if (doctype == null || doctype.getEntities().getNamedItem(name) == null) {
            return true;
        }
        Matcher declaration = Pattern.compile("<!ENTITY\\s+" + Pattern.quote(name) + "\\s+('[^']*'|\"[^\"]*\")")
                .matcher(Objects.requireNonNullElse(doctype.getInternalSubset(), ""));
        return isHarmless(name, declaration.find() ? declaration.group(1) : null);
    }
}
