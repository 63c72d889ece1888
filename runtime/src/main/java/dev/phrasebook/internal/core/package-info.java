/** What every layer stands on: faults, limits, numerals, references, and the interfaces of readers and writers. */
package dev.phrasebook.internal.core;
