/** Changes the markup of one formula, and keeps the text of every term that stays. */
package dev.phrasebook.internal.edit;
