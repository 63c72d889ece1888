/**
 * Operations on whole objects that several formats share. Readers build with
 * {@link dev.phrasebook.internal.objects.CompoundObjects}, which is the place to start, and resolve references with
 * {@link dev.phrasebook.internal.objects.References}. Writers find repeated terms with
 * {@link dev.phrasebook.internal.objects.Sharing}.
 */
package dev.phrasebook.internal.objects;
