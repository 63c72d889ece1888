package dev.phrasebook.internal.xml;

import static java.nio.charset.StandardCharsets.US_ASCII;

/** An ASCII name of an element or attribute, with its tags encoded in advance so that {@link XmlOut} can copy them. */
public final class XmlName {
    final String text;
    final byte[] startTag;
    final byte[] endTag;
    final byte[] attribute;

    public XmlName(String text) {
        this.text = text;
        this.startTag = ("<" + text).getBytes(US_ASCII);
        this.endTag = ("</" + text + ">").getBytes(US_ASCII);
        this.attribute = (" " + text + "=\"").getBytes(US_ASCII);
    }
}
