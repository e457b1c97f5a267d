/**
 * What the readers and writers of graph files share. Each format has a subpackage, and {@code
 * graphfiles} chooses among them. Start at {@code Format}. A reader gets a {@code ReadState}, makes
 * labels through {@code LabelAttributes}, and leaves in {@code FileMetadata} what a graph cannot
 * hold.
 */
package graft.internal.interpreter.formats;
