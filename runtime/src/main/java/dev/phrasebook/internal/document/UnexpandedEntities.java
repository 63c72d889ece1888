package dev.phrasebook.internal.document;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DocumentType;

/** References to entities that a program's own parser has left as they stand, outside any formula. */
final class UnexpandedEntities {
    /** Markup, or a reference that may lead to some. For an external entity the JDK gives its address as its text. */
    private static final Pattern NO_PLAIN_TEXT =
            Pattern.compile("<|&(?!(amp|lt|gt|quot|apos);|#)|&#(0*(38|60)|x0*(26|3[cC]));|^(file|jar|https?):");

    private UnexpandedEntities() {}

    /** Whether no formula can hide in the entity. Its text is null if the parser does not tell it. */
    static boolean isHarmless(String name, @Nullable String text) {
        return text == null
                ? org.jsoup.nodes.Entities.isNamedEntity(name)
                : !NO_PLAIN_TEXT.matcher(text).find();
    }

    /** The same for a reference in a DOM, which keeps an entity's text only in that of the internal subset. */
    static boolean isHarmless(String name, @Nullable DocumentType doctype) {
        if (doctype == null || doctype.getEntities().getNamedItem(name) == null) {
            return true;
        }
        Matcher declaration = Pattern.compile("<!ENTITY\\s+" + Pattern.quote(name) + "\\s+('[^']*'|\"[^\"]*\")")
                .matcher(Objects.requireNonNullElse(doctype.getInternalSubset(), ""));
        return isHarmless(name, declaration.find() ? declaration.group(1) : null);
    }
}
