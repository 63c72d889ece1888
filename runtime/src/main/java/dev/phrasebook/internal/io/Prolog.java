package dev.phrasebook.internal.io;

/** What comes before a document's root element. */
final class Prolog {
    /** So much of a tag or doctype shows its name. */
    private static final int ENOUGH = 100;

    private Prolog() {}

    /** Where the first tag or doctype is, or -1. */
    private static int afterComments(String start) {
        int at = start.indexOf('<');
        while (at >= 0 && (start.startsWith("<?", at) || start.startsWith("<!--", at))) {
            int end = start.indexOf(start.startsWith("<?", at) ? ">" : "-->", at);
            at = end < 0 ? -1 : start.indexOf('<', end);
        }
        return at;
    }

    /** Whether this is the start of markup, and too little of it to tell a page from other XML. */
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
