package dev.phrasebook.internal.io;

/** Tells HTML from other XML by the start of a document, skipping any declaration and comments. */
final class Prolog {
    /** This many characters of a tag or doctype are enough to include its name. */
    private static final int ENOUGH = 100;

    private Prolog() {}

    /** Returns the index of the first tag or doctype after any comments and processing instructions, or -1. */
    private static int afterComments(String start) {
        int at = start.indexOf('<');
        while (at >= 0 && (start.startsWith("<?", at) || start.startsWith("<!--", at))) {
            int end = start.indexOf(start.startsWith("<?", at) ? ">" : "-->", at);
            at = end < 0 ? -1 : start.indexOf('<', end);
        }
        return at;
    }

    /** Whether the text starts as markup, but more of it is needed for {@link #isHtml} to decide. */
    static boolean isUnfinished(String start) {
        int at = afterComments(start);
        return start.stripLeading().startsWith("<")
                && (at < 0 || (start.indexOf('>', at) < 0 && start.length() - at < ENOUGH));
    }

    /** Whether the document has HTML's doctype or root element. */
    static boolean isHtml(String start) {
        int at = afterComments(start);
        if (at < 0) {
            return false;
        }
        boolean doctype = start.regionMatches(true, at, "<!doctype", 0, "<!doctype".length());
        String rest = doctype ? start.substring(at + "<!doctype".length()).stripLeading() : start.substring(at + 1);
        return rest.regionMatches(true, 0, "html", 0, 4)
                && (rest.length() == 4 || " \t\r\n>/[".indexOf(rest.charAt(4)) >= 0);
    }
}
