/** What dictionaries declare, free of the XML that it came in. */
@org.immutables.value.Value.Style(jdkOnly = true, allowedClasspathAnnotations = Override.class)
package dev.phrasebook.processor.internal.declared;
