/**
 * Generates Java source with JavaPoet. Start with {@code Sources}, the only entry point. Each emitter builds one kind
 * of class.
 */
package dev.phrasebook.processor.internal.emit;
