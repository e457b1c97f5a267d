/**
 * Texts as bytes, and messages about places in them. {@code EncodedText} reads and decodes a file,
 * {@code Source} turns an offset into a {@code Diagnostic}, and {@code BadInput} carries errors.
 * {@code NameTable} interns names for the readers, and {@code AtomicFile} writes by rename.
 */
package graft.internal.interpreter.source;
