package dev.phrasebook.internal.xml;

import static java.nio.charset.StandardCharsets.US_ASCII;

/** An ASCII name that is written often, with the markup around it encoded once. */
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
