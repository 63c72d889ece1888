/** Rules about whole objects that several formats share, such as resolving references and writing a repeated term once. */
package dev.phrasebook.internal.objects;
