/** Values. A formula is translated into a flat program, which is either run as it stands or compiled to JVM code. */
package dev.phrasebook.internal.eval;
