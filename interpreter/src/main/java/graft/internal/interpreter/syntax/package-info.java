/**
 * Graft's language, from text to the trees of {@code semantics}. Start at {@code Loader}. The
 * parsers build a {@code Syntax} tree by recursive descent, and the resolvers bind its names.
 * {@code GraphTextReader} reads a graph without a tree. {@code SyntaxHints} rewords errors, those
 * in GP 2 files too.
 */
package graft.internal.interpreter.syntax;
