/**
 * XML support that is independent of the vocabulary. Start with {@link dev.phrasebook.internal.xml.XmlParser}, which
 * reads into trees of {@link dev.phrasebook.internal.xml.Element} and never fetches an external resource.
 * {@link dev.phrasebook.internal.xml.XmlOut} writes XML.
 */
package dev.phrasebook.internal.xml;
